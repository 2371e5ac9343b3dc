//! Help, completions, colour, and output that cannot be written.

use std::process::{Command, Stdio};

use crate::{output, root};

fn showwork(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_showwork"));
    command.current_dir(root()).args(arguments.split(' '));
    command
}

fn commands() -> Vec<String> {
    let help = output(&["--help"], "");
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|name| *name != "help").map(str::to_owned).collect();
    assert!(names.len() >= 9, "{help}");
    names
}

#[test]
fn the_help_of_every_command_has_an_example_of_it() {
    for command in commands() {
        let help = output(&[&command, "--help"], "");
        let (_, examples) = help.split_once("Examples:").expect(&command);
        assert!(examples.contains(&format!("showwork {command}")), "{help}");
    }
}

#[test]
fn completions_know_every_command_and_its_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = output(&["completions", shell], "");
        assert!(commands().iter().all(|name| script.contains(name)) && script.contains("roster"));
    }
}

#[test]
fn no_color_wins_over_a_request_for_colour() {
    let is_coloured = |arguments: &str, no_color: &str| {
        let output =
            showwork(arguments).env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output();
        output.unwrap().stderr.contains(&0x1b)
    };
    assert!(is_coloured("solve --no-such-flag", ""));
    assert!(!is_coloured("solve --no-such-flag", "1") && !is_coloured("solve cosets n=x", "1"));
}

const PRINTING: [&str; 6] = [
    "solve cosets n=7",
    "kinds",
    "schema",
    "completions bash",
    "--help",
    "check --blank problems/decode-reed-muller.yaml",
];

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in PRINTING {
        let (_, writer) = std::io::pipe().unwrap();
        let output = showwork(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{arguments}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_even_if_that_cannot_be_said() {
    let full = || std::fs::File::create("/dev/full").unwrap();
    for arguments in PRINTING {
        let output = showwork(arguments).stdout(full()).output().unwrap();
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && report.contains("No space"),
            "{arguments}: {report}"
        );
        let status = showwork(arguments).stdout(full()).stderr(full()).status().unwrap();
        assert_eq!(status.code(), Some(2), "{arguments}");
    }
}
