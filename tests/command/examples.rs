//! Runs the examples of the docs and of `--help`, and holds the manuals to the flags.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::support::*;

/// Runs a line of shell with the command on the path, and both its streams in `out`.
fn shell(line: &str, folder: &Path) -> Run {
    let old = env::var_os("PATH").unwrap();
    let ours = Path::new(PROGRAM).parent().unwrap().to_path_buf();
    let path = env::join_paths([ours].into_iter().chain(env::split_paths(&old))).unwrap();
    let line = match line.split_once(" -- ") {
        Some((cargo, arguments)) if cargo.starts_with("cargo run") => {
            &format!("sigmabraid {arguments}")
        }
        _ => line,
    };
    // The docs name the examples from the top of the repository.
    let script = format!("exec 2>&1\n{}", line.replace(" examples/", " \"$TOP\"/examples/"));
    finish(
        Command::new("sh")
            .args(["-c", &script])
            .env("PATH", path)
            .env("TOP", env!("CARGO_MANIFEST_DIR"))
            .current_dir(folder),
    )
}

/// The commands of a block, each with the lines below it.
fn session(block: &str) -> Vec<(&str, String)> {
    let mut steps: Vec<(&str, String)> = vec![];
    for line in block.lines() {
        match line.strip_prefix("$ ") {
            Some(command) => steps.push((command, String::new())),
            None => steps.last_mut().expect("a block starts with `$ `").1 += &format!("{line}\n"),
        }
    }
    steps
}

/// `cat NAME` of a file that is not there yet shows a sample, and so makes it.
#[test]
fn console_blocks_print_what_they_show() {
    let pages = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|x| x == "md"));
    let mut count = 0;
    for page in pages.chain(["README.md".into()]) {
        for block in fs::read_to_string(&page).unwrap().split("```console\n").skip(1) {
            let folder = tempfile::tempdir().unwrap();
            for (line, shown) in session(block.split_once("```").unwrap().0) {
                let sample = line.strip_prefix("cat ").map(|name| folder.path().join(name));
                if let Some(path) = sample.filter(|path| !path.exists()) {
                    fs::write(path, shown).unwrap();
                } else {
                    assert_eq!(shell(line, folder.path()).out, shown, "{page:?}: {line}");
                    count += 1;
                }
            }
            check_pictures(folder.path());
        }
    }
    assert!(count > 0);
}

/// A picture that a block has drawn is the one of that name in the docs, if they have one.
fn check_pictures(folder: &Path) {
    for drawn in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let shown = Path::new("docs").join(drawn.file_name());
        if shown.extension().is_some_and(|x| x == "svg") && shown.exists() {
            let is_current = fs::read(drawn.path()).unwrap() == fs::read(&shown).unwrap();
            assert!(is_current, "{shown:?} is stale: run its block's command in docs/");
        }
    }
}

/// The name and the help of each verb.
fn verbs() -> Vec<(String, String)> {
    let help = run("-h").ok();
    let listed = help.lines().take_while(|&line| line != "Options:");
    let verbs: Vec<_> =
        listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).collect();
    assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
    assert!(verbs.contains(&"definite") && verbs.contains(&"man"));
    verbs.iter().map(|name| (name.to_string(), run(&format!("{name} --help")).ok())).collect()
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_help_has_examples_that_work() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("braids.txt"), "[1,2,-1,-2]\n[1]\n").unwrap();
    fs::write(folder.path().join("knots.csv"), "name,braid\n3_1,1 1 1\n").unwrap();
    for help in verbs().into_iter().map(|(_, help)| help).chain([run("--help").ok()]) {
        for example in help.split_once("Examples:\n").unwrap().1.lines() {
            let run = shell(example, folder.path());
            assert_eq!(run.status, Some(0), "{example}: {run:?}");
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn manuals_and_completions_name_every_verb_and_flag() {
    let mut texts = vec![
        ("docs", fs::read_to_string("docs/command.md").unwrap()),
        ("man", run("man").ok().replace("\\-", "-")),
    ];
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        texts.push((shell, run(&format!("completions {shell}")).ok().replace("-l ", "--")));
    }
    for (verb, help) in verbs() {
        let words = help.split(|c: char| !c.is_ascii_lowercase() && c != '-');
        for name in words.filter(|word| word.starts_with("--")).chain([&*verb]) {
            for (place, text) in &texts {
                assert!(name == "--help" || text.contains(name), "{place} lacks {name}");
            }
        }
    }
}
