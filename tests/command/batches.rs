//! Order, streaming, and the ways in which a run ends.

#[cfg(target_os = "linux")]
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::process::Child;
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use crate::support::*;
use crate::testing::{Rng, random_word};

/// Only a run that hangs waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

/// Words of very different sizes, so that threads finish out of turn.
fn uneven_words() -> Vec<Vec<i32>> {
    let mut rng = Rng::with_seed(2);
    (0..20_000).map(|k| random_word(&mut rng, 9, if k % 4000 == 7 { 150_000 } else { 5 })).collect()
}

fn lines_of(child: &mut Child) -> Receiver<String> {
    let (stdout, (sender, receiver)) = (child.stdout.take().unwrap(), channel());
    thread::spawn(move || BufReader::new(stdout).lines().try_for_each(|x| sender.send(x.unwrap())));
    receiver
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn order_is_kept_on_any_number_of_threads() {
    let file = file_of(&uneven_words());
    for jobs in [1, 2, 16] {
        assert!(feed(&format!("convert --jobs {jobs}"), &file).ok() == file, "{jobs} jobs");
    }
}

#[test]
fn the_first_error_ends_the_run_with_all_before_it_written() {
    let words = uneven_words();
    let (before, after) = (file_of(&words[..12_345]), file_of(&words[12_345..]));
    let run = feed("convert --jobs 8", format!("{before}?\n[1]\n?\n{after}"));
    assert_eq!(run.err.lines().count(), 1);
    assert!(run.ends(1, &["line 12346,"]) == before);
}

#[test]
fn rows_in_a_batch_get_the_answers_of_single_calls() {
    let mut rng = Rng::with_seed(5);
    let words: Vec<_> = (0..600).map(|k| random_word(&mut rng, 3 + k % 4, 12)).collect();
    let (file, options) = (file_of(&words), sigmabraid::Options::new());
    let braids = words.iter().map(|word| sigmabraid::Braid::new(0, word).unwrap());
    let signs = braids.map(|braid| format!("{}\n", braid.sign(&options).unwrap() as i8));
    assert_eq!(feed("sign", &file).ok(), signs.collect::<String>());
    let marked = feed("sign -k", "[1]\n?\n[-1]^2000\n[]\n[-2]\n").ends(1, &["1 of 5"]);
    assert!(marked.starts_with("1\nerror: ") && marked.ends_with("\n-1\n0\n-1\n"), "{marked}");
}

#[test]
fn each_result_comes_before_the_next_line() {
    for (arguments, header) in [("convert", ""), ("convert -c b", "b\n")] {
        let mut child = spawn(arguments);
        let (mut stdin, lines) = (child.stdin.take().unwrap(), lines_of(&mut child));
        write!(stdin, "{header}").unwrap();
        for (index, end) in (1..).zip(["\n", "\r", "\r\n", "\n\n# note\n", "\n "]) {
            stdin.write_all(format!("σ{index}{end}").as_bytes()).unwrap();
            while !lines.recv_timeout(PATIENCE).unwrap().ends_with(&format!("[{index}]")) {}
        }
        // An error ends the run though the input stays open.
        writeln!(stdin, "?").unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(1));
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = spawn("convert");
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    while stdin.write_all("[1,2]\n".repeat(1000).as_bytes()).is_ok() {}
    Run::from(child.wait_with_output().unwrap()).ok();
}

#[cfg(target_os = "linux")]
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn memory_does_not_grow_with_the_output() {
    let mut child = spawn("convert --jobs 2");
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    stdin.write_all("σ1^200000\n".repeat(300).as_bytes()).unwrap();
    let lines = BufReader::new(stdout).split(b'\n').take(300);
    assert_eq!(lines.map(|line| line.unwrap().len()).sum::<usize>(), 300 * 400_001);
    let peak = peak_kilobytes(&child);
    assert!(peak < 40_000, "{peak} kB for 120 MB of output");
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[cfg(target_os = "linux")]
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_huge_cell_is_held_once() {
    for quote in ["", "\""] {
        let mut child = spawn("sign --jobs 1 -c braid");
        let (mut stdin, lines) = (child.stdin.take().unwrap(), lines_of(&mut child));
        writeln!(stdin, "name,braid,note\nx,1,").unwrap();
        (0..2).for_each(|_| drop(lines.recv_timeout(PATIENCE).unwrap()));
        let before = peak_kilobytes(&child);
        // A failed run would end before it is measured, so the cell is a word.
        let cell = " ".repeat(12_000_000);
        writeln!(stdin, "x,{quote}1{cell}{quote},").unwrap();
        lines.recv_timeout(PATIENCE).unwrap();
        // It is held once as it was read, and once in the output.
        let growth = peak_kilobytes(&child) - before;
        assert!(growth < 2 * 12_000 + 6_000, "{growth} kB");
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[cfg(target_os = "linux")]
fn peak_kilobytes(child: &Child) -> u64 {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = || File::create("/dev/full").unwrap();
    finish(command("sign [1]").stdout(full())).ends(1, &["standard output", "No space"]);
    finish(command("man").stdout(full())).ends(1, &["No space"]);
    feed("sort -o /dev/full", "[1]\n").ends(1, &["/dev/full", "No space"]);
}

#[cfg(unix)]
#[test]
fn ctrl_c_stops_a_long_computation() {
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::Stdio;

    let mut command = command("dynnikov");
    // A test run in the background inherits an ignored SIGINT.
    #[allow(unsafe_code)]
    // SAFETY: `signal` may be called between fork and exec.
    unsafe {
        command.pre_exec(|| {
            libc::signal(libc::SIGINT, libc::SIG_DFL);
            Ok(())
        })
    };
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, lines) = (child.stdin.take().unwrap(), lines_of(&mut child));
    writeln!(stdin, "[]\n[1,-2]^5000000").unwrap();
    assert_eq!(lines.recv_timeout(PATIENCE).unwrap(), "[0,1]");
    let interrupt = format!("kill -INT {}", child.id());
    finish(std::process::Command::new("sh").args(["-c", &interrupt])).ok();
    assert_eq!(child.wait().unwrap().signal(), Some(libc::SIGINT));
}
