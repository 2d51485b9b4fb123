#!/bin/sh
# rustdoc with its unstable JSON output. Set on Cargo, RUSTC_BOOTSTRAP would rebuild the dependencies.
RUSTC_BOOTSTRAP=1 exec rustdoc "$@" -Z unstable-options --output-format json \
    --document-private-items --document-hidden-items --cap-lints allow
