//! The library's build script. It compiles nothing.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=packaging/configure.rs");

    // The slow tests run only in a build that is optimised, and Rust has no `cfg` for that.
    println!("cargo::rustc-check-cfg=cfg(optimised)");
    if env::var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        println!("cargo::rustc-cfg=optimised");
    }

    // On Windows, the library's and the command's debug symbols would both go to `sigmabraid.pdb`.
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc") {
        let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
        println!("cargo::rustc-link-arg-bins=/PDB:{out}/sigmabraid-command.pdb");
    }
}
