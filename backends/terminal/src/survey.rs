//! `--audit` and `--manual`: the two jobs that walk every screen.

use monoui_headless::{App, Audit, Error, Manual, Written};

use crate::flags::Flags;
use crate::run::Verdict;
use crate::streams::print;

pub(crate) fn run<S: Clone + 'static>(app: &App<S>, flags: &Flags) -> Result<Verdict, Error> {
    let language = flags.language.as_deref();
    if let Some(folder) = &flags.manual {
        let manual = Manual::new(app).setups(flags.setups(&app.module_names()[..1])?);
        let Written { page, screens, unreached, .. } =
            language.into_iter().fold(manual, Manual::language).write(folder)?;
        print(format_args!("Wrote {}, with {screens} screens.\n", page.display()))?;
        unreached.iter().try_for_each(|it| print(format_args!("Not reached: {it}\n")))?;
    }
    if !flags.audit {
        return Ok(Verdict::Clean);
    }
    let audit = Audit::new(app).setups(flags.setups(app.module_names())?);
    let mut report = language.into_iter().fold(audit, Audit::language).run()?;
    if let Some(name) = &flags.app {
        report = report.with_flags(&format!("--app {name}"));
    }
    print(&report)?;
    Ok(if report.findings().is_empty() { Verdict::Clean } else { Verdict::Faulty })
}
