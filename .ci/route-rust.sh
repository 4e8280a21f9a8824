#!/usr/bin/env bash
# Rust: the crate packages, its command installs from git, and a dependent crate stays light.
source "$(dirname "$0")/common.sh"

snapshot
cd "$scratch"

echo "cargo install --git"
cargo install --debug --locked --git "file://$scratch/repository" --root installed sigmabraid
same -1 "$(installed/bin/sigmabraid sign '[1,-2]')"

echo "cargo package"
# The dependent crate below is what builds it.
cargo package --locked --no-verify --manifest-path repository/Cargo.toml
mkdir packaged
tar -xf "$CARGO_TARGET_DIR"/package/sigmabraid-*.crate -C packaged --strip-components 1

echo "A crate that depends on that package, without default features"
cargo new --quiet --vcs none dependent
cd dependent
cargo add --quiet --no-default-features --path ../packaged
cat >src/main.rs <<'RUST'
use sigmabraid::{Braid, Options};

fn main() -> sigmabraid::Result<()> {
    println!("{:?}", Braid::new(3, &[1, 2].repeat(4))?.fdtc(&Options::default())?);
    Ok(())
}
RUST
cargo tree --prefix none >crates
same "" "$(grep -E '^(cc|cbindgen|clap|csv|indicatif|serde_json) ' crates)"
same "(4, 3)" "$(CC=false CXX=false CARGO_PROFILE_DEV_DEBUG=false cargo run)"
