//! From a saved file to a new program that is known to work.

use std::io;
use std::process::ExitStatus;
use std::time::SystemTime;

use monoui_headless::Error;
use tempfile::TempPath;

use super::job::Job;
use super::sources::{Sources, Stamp, stamp};
use super::{Handover, Project, succession};

/// The lines of a problem that are kept: more than a terminal can show.
const MOST_LINES: usize = 300;

/// What the user is told of the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Watching,
    Building,
    Trying,
    Ready,
}

enum Work {
    None,
    Build(Job),
    /// The new program replays the journal out of sight, so that the old one survives its panic.
    Trial(Job, TempPath),
    Done,
}

/// Why the preview does not show the code that was saved.
#[derive(Clone, PartialEq)]
pub(crate) struct Problem {
    title: &'static str,
    lines: Vec<String>,
}

impl Problem {
    pub(super) fn new(title: &'static str, text: &str) -> Self {
        let lines = text.trim().lines().take(MOST_LINES);
        Self { title, lines: lines.map(printable).collect() }
    }

    pub(crate) fn title(&self) -> &'static str {
        self.title
    }

    pub(crate) fn lines(&self) -> &[String] {
        &self.lines
    }
}

pub(crate) struct Rebuild {
    project: Project,
    sources: Sources,
    /// The stamp of the program that this process runs, to tell whether a build made a new one.
    running: Option<Stamp>,
    began: SystemTime,
    work: Work,
    problem: Option<Problem>,
}

impl Rebuild {
    /// `began` is when this program's build began: what was saved since then is not in it.
    pub(super) fn new(project: Project, began: SystemTime) -> Self {
        let (mut sources, running) = (Sources::default(), stamp(project.program()));
        sources.list(&project, began, None);
        Self { project, sources, running, began, work: Work::None, problem: None }
    }

    pub(super) fn project(&self) -> &Project {
        &self.project
    }

    /// When the last build began.
    pub(crate) fn began(&self) -> SystemTime {
        self.began
    }

    pub(crate) fn stage(&self) -> Stage {
        match self.work {
            Work::None => Stage::Watching,
            Work::Build(_) => Stage::Building,
            Work::Trial(..) => Stage::Trying,
            Work::Done => Stage::Ready,
        }
    }

    /// What cargo is at, such as `Compiling ui`.
    pub(crate) fn activity(&self) -> Option<String> {
        let Work::Build(job) = &self.work else { return None };
        let output = job.output();
        let verbs = ["Compiling ", "Blocking ", "Updating ", "Download"];
        let is_activity = |line: &&str| verbs.iter().any(|verb| line.starts_with(verb));
        let line = output.lines().map(str::trim).rfind(is_activity)?;
        line.split(" (").next().map(printable)
    }

    pub(crate) fn problem(&self) -> Option<&Problem> {
        self.problem.as_ref()
    }

    pub(super) fn report(&mut self, problem: Problem) {
        self.problem = Some(problem);
    }

    /// Gives a program that has failed, or is on trial, another chance.
    pub(super) fn retry(&mut self) {
        if self.problem.is_some() || matches!(self.work, Work::Trial(..)) {
            self.build();
        }
    }

    /// Returns whether a new program has just been built, which is then to be tried out.
    pub(super) fn poll(&mut self) -> bool {
        if self.sources.have_changed() {
            self.build();
        }
        let (Work::Build(job) | Work::Trial(job, _)) = &mut self.work else { return false };
        let Some(ended) = job.poll().transpose() else { return false };
        let output = job.output();
        match (std::mem::replace(&mut self.work, Work::None), ended) {
            (_, Err(error)) => self.report(Problem::new("The build was lost", &error.to_string())),
            (Work::Trial(_, file), Ok(status)) => self.judge_trial(status, &output, !file.exists()),
            (_, Ok(status)) => return self.judge_build(status, &output),
        }
        false
    }

    /// Starts a build. One that is under way is of no more use, and ends.
    pub(super) fn build(&mut self) {
        (self.work, self.began) = (Work::None, SystemTime::now());
        succession::step_aside(self.project.program());
        let job = Job::start(self.project.build_command());
        self.begin(job.map(Work::Build), "Cargo cannot be run");
    }

    pub(super) fn try_out(&mut self, handover: Handover) {
        let trial = Handover { is_trial: true, ..handover }.send();
        let trial = trial.and_then(|(command, file)| Ok(Work::Trial(Job::start(command)?, file)));
        self.begin(trial, "The new program cannot be run");
    }

    fn begin(&mut self, work: io::Result<Work>, otherwise: &'static str) {
        match work {
            Ok(work) => self.work = work,
            Err(error) => self.report(Problem::new(otherwise, &error.to_string())),
        }
    }

    /// Returns whether there is a new program.
    fn judge_build(&mut self, status: ExitStatus, output: &str) -> bool {
        let errors = (!status.success()).then(|| errors(output, status));
        self.sources.list(&self.project, self.began, errors.as_deref());
        self.problem = errors.map(|it| Problem::new("The build failed, so the old code runs", &it));
        status.success() && stamp(self.project.program()) != self.running
    }

    fn judge_trial(&mut self, status: ExitStatus, output: &str, has_replayed: bool) {
        let ending = match (status.success(), has_replayed) {
            (true, true) => return self.work = Work::Done,
            (true, false) => "It ended without starting the preview.".into(),
            (false, true) => format!("It ended ({status}). `r` tries it without your keys."),
            (false, false) => format!("It ended ({status})."),
        };
        let title = "The new code failed, so the old code runs";
        self.report(Problem::new(title, &format!("{}\n{ending}", output.trim())));
    }
}

/// Cargo's output without the progress and the warnings, which would hide the first error.
fn errors(output: &str, status: ExitStatus) -> String {
    let mut is_error = false;
    let lines = output.lines().filter(|line| {
        is_error = line.starts_with("error") || is_error && !line.starts_with("warning");
        is_error
    });
    match lines.collect::<Vec<_>>().join("\n") {
        errors if errors.is_empty() => format!("{output}Cargo ended ({status})."),
        errors => errors,
    }
}

/// The line with its control characters spelled out, which making an `Error` of it does.
fn printable(line: &str) -> String {
    Error::new(line.replace('\t', "    ")).to_string()
}
