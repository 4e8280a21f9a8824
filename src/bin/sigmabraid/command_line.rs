//! Builds the command line's definition and help from the verbs, and parses the arguments with
//! `clap`.

use std::ffi::{OsStr, OsString};
use std::fmt::Write;

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, value_parser};
use clap_complete::Shell;

use crate::arguments::WORD_MARK;
use crate::failure::Failure;
use crate::verb::{Call, examples};
use crate::verbs::SUBJECTS;

const ABOUT: &str = "Short σ-definite braid words, the Dehornoy order, type, conjugacy and closure";

const DESCRIPTION: &str = "\
Each verb reads WORD, or one braid a line from --file or standard input, and answers for each. With \
--column it reads a table and adds the answers as columns. A word is a list such as [1,-2,3], in \
which i is σ_i and -i its inverse, or text from Sage, GAP, Magma, LaTeX or KnotInfo.

The status is 0 on success, 1 for bad input, a limit or a failed write, and 2 for a wrong call.";

const EXAMPLES: &[&str] = &[
    r#"definite "[1,2,-1,-2]""#,
    r#"compare "σ1 σ2^-1" "-1 2""#,
    r#"fdtc --json "(σ1 σ2)^4""#,
    r#"type "[1,-2]""#,
    r#"conjugator "[1,-2]" "[2,-1]""#,
    "sort --unique --file braids.txt",
    "floor --file knots.csv --column braid -o floors.csv",
    r#"draw --definite "[1,2,-1,-2]" -o braid.svg"#,
    "help definite",
];

/// The library's calls that have no verb of their own, each with the call that does it.
const ELSEWHERE: [(&str, &str); 13] = [
    ("divides", "lattice divides A B"),
    ("quotient", "lattice quotient A B"),
    ("gcd", "lattice gcd A B"),
    ("lcm", "lattice lcm A B"),
    ("reverse", "fraction --kind right-reversing"),
    ("tail", "split --tail"),
    ("breadth", "split --breadth"),
    ("index", "info"),
    ("permutation", "info"),
    ("exponent-sum", "info"),
    ("flip", "convert --flip"),
    ("inverse", r#"convert "(WORD)^-1""#),
    ("equals", "compare A B"),
];

pub enum Request {
    Verb(Box<Call>),
    Completions(Shell),
    Man,
}

/// The verbs under their headings.
pub fn subjects() -> Vec<(&'static str, Vec<Command>)> {
    let shell = Arg::new("shell").value_name("SHELL").help("The shell that will load it");
    let completions = Command::new("completions")
        .about("Print a completion script for a shell")
        .arg(shell.required(true).value_parser(value_parser!(Shell)))
        .after_help(examples("completions ", &["bash > sigmabraid.bash"]));
    let man = Command::new("man").about("Print the man page");
    let man = man.after_help(examples("man ", &["> sigmabraid.1"]));
    let subjects = SUBJECTS.iter();
    let subjects =
        subjects.map(|&(name, verbs)| (name, verbs.iter().map(|x| x.command()).collect()));
    subjects.chain([("Manuals", vec![completions, man])]).collect()
}

/// The command without its verbs.
fn bare_command() -> Command {
    Command::new("sigmabraid")
        .version(env!("CARGO_PKG_VERSION"))
        .about(ABOUT)
        .long_about(format!("{ABOUT}\n\n{DESCRIPTION}"))
        .after_help(examples("", EXAMPLES))
        .max_term_width(100)
        .subcommand_value_name("VERB")
        .subcommand_required(true)
        .arg_required_else_help(true)
}

pub fn command() -> Command {
    let command = bare_command();
    // Clap would list all verbs under one heading.
    let (heading, name) = (*command.get_styles().get_header(), *command.get_styles().get_literal());
    let mut help = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    let subjects = subjects();
    for (subject, verbs) in &subjects {
        help += &format!("\n{heading}{subject}:{heading:#}\n");
        for verb in verbs {
            let about = verb.get_about().expect("each verb has a comment");
            let _ = writeln!(help, "  {name}{:14}{name:#}  {about}", verb.get_name());
        }
    }
    help += &format!("\n{heading}Options:{heading:#}\n{{options}}{{after-help}}");
    let verbs = subjects.into_iter().flat_map(|(_, verbs)| verbs);
    command.help_template(StyledStr::from(help)).subcommands(verbs)
}

/// Reads the command line. A wrong call or a call for help ends the process.
pub fn parse() -> Result<Request, Failure> {
    let find = |name: &OsStr| SUBJECTS.iter().flat_map(|x| x.1).find(|verb| name == verb.name());
    // Defining the flags of every verb would take longer than most answers.
    let command = match std::env::args_os().nth(1).and_then(|name| find(&name)) {
        Some(verb) => bare_command().subcommand(verb.command()),
        None => command(),
    };
    let arguments = mark_words(&command, std::env::args_os());
    let matches = command.try_get_matches_from(&arguments);
    let matches = matches.unwrap_or_else(|error| advise(error, &arguments).exit());
    let (name, matches) = matches.subcommand().expect("clap requires a verb");
    Ok(match find(name.as_ref()) {
        Some(verb) => Request::Verb(verb.call(matches)?.into()),
        None if name == "man" => Request::Man,
        None => Request::Completions(*matches.get_one("shell").expect("clap requires it")),
    })
}

/// Names the likely cause of a verb that is unknown, or of an argument too many.
fn advise(mut error: clap::Error, arguments: &[OsString]) -> clap::Error {
    let verb = arguments.get(1).and_then(|verb| verb.to_str()).unwrap_or_default();
    let advice = match (error.kind(), error.get(ContextKind::InvalidArg)) {
        (ErrorKind::InvalidSubcommand, _) => {
            let Some((_, call)) = ELSEWHERE.iter().find(|x| x.0 == verb) else { return error };
            error.remove(ContextKind::SuggestedSubcommand);
            format!("use `sigmabraid {call}`")
        }
        (ErrorKind::UnknownArgument, Some(ContextValue::String(extra)))
            if !extra.starts_with('-') =>
        {
            let extra = extra.trim_start_matches(WORD_MARK).into();
            error.insert(ContextKind::InvalidArg, ContextValue::String(extra));
            let degree = if verb == "root" { ", and the degree after --degree" } else { "" };
            format!("put a word that holds spaces in quotes{degree}")
        }
        _ => return error,
    };
    error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![advice.into()]));
    error
}

/// Marks `-1,2` and the like as words. Clap's own `allow_hyphen_values` would take `-n3` and
/// mistyped flags for words too.
fn mark_words(command: &Command, arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut marked: Vec<OsString> = vec![];
    for argument in arguments {
        let is_word = matches!(argument.as_encoded_bytes(), [b'-', b'0'..=b'9' | b' ', ..])
            && !marked
                .last()
                .and_then(|flag| flag.to_str())
                .is_some_and(|flag| takes_value(command, flag));
        let mut mark = OsString::from(if is_word { WORD_MARK.to_string() } else { String::new() });
        mark.push(argument);
        marked.push(mark);
    }
    marked
}

fn takes_value(command: &Command, flag: &str) -> bool {
    let mut options = command.get_subcommands().flat_map(|verb| verb.get_opts());
    options.any(|option| {
        option.get_long().is_some_and(|long| flag == format!("--{long}"))
            || option.get_short().is_some_and(|short| flag == format!("-{short}"))
    })
}
