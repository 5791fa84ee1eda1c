use clap::{Arg, ArgMatches};
use monoui::Panel;
use monoui_headless::Error;

/// Flags and hooks of one application's own. Each method does nothing unless it is overridden.
///
/// With several modules, the hooks see the state of the first. The audit and the manual call only
/// [`start`](Self::start). An error ends the program with its line and status 2.
#[expect(unused_variables, reason = "the names document the methods")]
pub trait Extension<S> {
    /// Further flags. Applications of one [`Preview`](crate::Preview) may share one, by its id.
    fn flags(&self) -> Vec<Arg> {
        Vec::new()
    }

    /// Runs before the first frame, and before `--lang` takes effect.
    fn start(&mut self, flags: &ArgMatches, state: &mut S) -> Result<(), Error> {
        Ok(())
    }

    /// Runs after each key, and after each frame while time passes.
    fn after_step(&mut self, state: &S, panel: &Panel, now_ms: u32) -> Result<(), Error> {
        Ok(())
    }

    /// Runs when the script has ended or the user has quit.
    fn exit(&mut self, state: &S, panel: &Panel, now_ms: u32) -> Result<(), Error> {
        Ok(())
    }
}

/// No extension.
impl<S> Extension<S> for () {}
