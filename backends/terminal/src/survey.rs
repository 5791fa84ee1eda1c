//! `--audit` and `--manual`: the two jobs that walk every screen.

use monoui_headless::{App, Audit, Error, Manual};

use crate::flags::Flags;
use crate::launch::Verdict;
use crate::streams::print;

/// `chosen` is the value of `--app`, in a program that has it.
pub(crate) fn run<S: Clone + 'static>(
    app: &App<S>,
    flags: &Flags,
    chosen: Option<&str>,
) -> Result<Verdict, Error> {
    let language = flags.language.as_deref();
    if let Some(folder) = &flags.manual {
        let manual = Manual::new(app, &flags.setups(&app.module_names()[..1])?, language)?;
        let path = manual.write(folder)?;
        print(format_args!("Wrote {}, with {} screens.\n", path.display(), manual.screens()))?;
        for unreached in manual.unreached() {
            print(format_args!("Not reached: {unreached}\n"))?;
        }
    }
    if !flags.audit {
        return Ok(Verdict::Clean);
    }
    let mut audit = Audit::new(app).setups(flags.setups(app.module_names())?);
    if let Some(code) = language {
        audit = audit.language(code);
    }
    let mut report = audit.run()?;
    if let Some(name) = chosen {
        report = report.with_flags(&format!("--app {name}"));
    }
    print(&report)?;
    Ok(if report.findings().is_empty() { Verdict::Clean } else { Verdict::Faulty })
}
