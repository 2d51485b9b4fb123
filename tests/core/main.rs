//! Native tests of the parts that need no browser.

mod documents;
mod imports;
mod json;
mod keys;
mod layering;
mod model;
mod moves;
mod placement;
mod replicas;
mod saving;
mod support;
mod trees;
mod workloads;
