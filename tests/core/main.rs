//! Native tests of the parts that need no browser.

mod aspects;
mod documents;
mod ids;
mod imports;
mod json;
mod keys;
mod layering;
mod layouts;
mod manual;
mod model;
mod moves;
mod one_by_one;
mod other_releases;
mod partial_lists;
mod placement;
mod renames;
mod replicas;
mod respacing;
mod saving;
mod support;
mod trees;
mod workloads;
