//! The layers of `src/`: each imports only from earlier ones, and the files of a folder form no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The order of the table in `docs/architecture.md`.
const LAYERS: &str = "error limits options meter sorting stage integer band word polynomial garside curves \
    fromentin_paris geodesic short definite order tracks thurston veering free_group conjugacy closure \
    invariants simplify quasipositive notation batch braid ffi";

type Module = Vec<String>;

/// The code of every module under a folder, without comments and tests.
fn read(folder: &Path, module: &Module, all: &mut BTreeMap<Module, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let inner = [&module[..], std::slice::from_ref(&name)].concat();
        if ["bin", "lib", "tests", "testing", "naive"].contains(&&*name) {
            continue;
        } else if path.is_dir() {
            read(&path, &inner, all);
            continue;
        }
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let lines = code.lines().map(|line| line.split("//").next().unwrap());
        let key = if name == "mod" || name == "main" { module.clone() } else { inner };
        all.insert(key, Vec::from_iter(lines).join("\n"));
    }
}

/// The paths in some code, with the braces of `use` multiplied out. A re-export uses nothing.
fn paths(code: &str) -> Vec<Module> {
    let spaced = code
        .replace("::", " :: ")
        .replace("pub(crate) use", "pub use")
        .replace("pub(super) use", "pub use");
    let apart =
        |c: char| if c.is_alphanumeric() || "_:".contains(c) { c.into() } else { format!(" {c} ") };
    let spaced = String::from_iter(spaced.chars().map(apart));
    let tokens = Vec::from_iter(spaced.split_whitespace());
    let (mut found, mut open, mut path, mut is_export) =
        (Vec::new(), Vec::<Module>::new(), Module::new(), false);
    for pair in tokens.windows(2) {
        is_export = pair == ["pub", "use"] || is_export && pair[0] != ";";
        match (pair[0], pair[1]) {
            ("::", "{") => open.push(path.clone()),
            ("::", name) => path.push(name.into()),
            (_, "::") => {}
            (_, token) => {
                let is_path = path.len() > 1 && pair[0].starts_with(char::is_alphabetic);
                found.extend((is_path && !is_export).then(|| path.clone()));
                if token == "}" {
                    open.pop();
                }
                path = [open.last().cloned().unwrap_or_default(), vec![token.into()]].concat();
            }
        }
    }
    found
}

/// Each module with one that it uses.
fn uses(all: &BTreeMap<Module, String>) -> BTreeSet<(Module, Module)> {
    let mut edges = BTreeSet::new();
    for (module, code) in all {
        for path in paths(code) {
            let (mut target, mut is_ours) = (module.clone(), false);
            for name in &path {
                let child = [&target[..], std::slice::from_ref(name)].concat();
                match &**name {
                    "crate" => target.clear(),
                    "super" => drop(target.pop()),
                    "self" => {}
                    _ if all.contains_key(&child) => target = child,
                    _ => break,
                }
                is_ours = true;
            }
            if is_ours && target != *module && !target.is_empty() {
                edges.insert((module.clone(), target));
            }
        }
    }
    edges
}

fn sources(folder: &str) -> BTreeMap<Module, String> {
    let mut all = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &Module::new(), &mut all);
    all
}

/// The uses that lie on a circle, between the entries of one folder. Its own file is an entry too.
fn circles(edges: &BTreeSet<(Module, Module)>) -> BTreeSet<(String, String)> {
    let entries = |(from, to): &(Module, Module)| {
        let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
        let entry = |x: &Module| x.get(..=shared).map_or(x.join("/") + "/mod.rs", |x| x.join("/"));
        (entry(from), entry(to))
    };
    let mut left = BTreeSet::from_iter(edges.iter().map(entries));
    loop {
        let before = left.clone();
        left.retain(|(from, to)| {
            before.iter().any(|x| x.0 == *to) && before.iter().any(|x| x.1 == *from)
        });
        if left == before {
            return left;
        }
    }
}

#[test]
fn each_layer_uses_only_earlier_ones() {
    let rank = |module: &Module| {
        let found = LAYERS.split_whitespace().position(|layer| layer == module[0]);
        found.unwrap_or_else(|| panic!("{} is in no layer", module[0]))
    };
    let edges = uses(&sources("src"));
    assert!(edges.len() > 500, "{}", edges.len());
    let upward = Vec::from_iter(edges.iter().filter(|(from, to)| rank(to) > rank(from)));
    assert!(upward.is_empty(), "{upward:?}");
}

#[test]
fn the_files_of_a_folder_form_no_circle() {
    for folder in ["src", "src/bin/sigmabraid"] {
        let circles = circles(&uses(&sources(folder)));
        assert!(circles.is_empty(), "{folder}: {circles:#?}");
    }
}

#[test]
fn a_circle_is_found() {
    let files = [
        ("a", "mod b; mod c; pub(crate) use c::Item; fn f() { b::g() }"),
        ("a/b", "use super::{c::{self, Item}, d};"),
        ("a/c", "use crate::a::f;"),
        ("a/d", "use std::fmt;"),
    ];
    let all = files
        .map(|(name, code)| (name.split('/').map(String::from).collect(), format!("; {code} ;")));
    let expected = [("a/b", "a/c"), ("a/c", "a/mod.rs"), ("a/mod.rs", "a/b")];
    assert_eq!(circles(&uses(&all.into())), expected.map(|(a, b)| (a.into(), b.into())).into());
}
