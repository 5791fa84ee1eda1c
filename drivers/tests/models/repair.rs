//! Faults that no diff can see.

use monoui_drivers::presets::AnyModule;
use monoui_drivers::ssd1306::Chip;
use monoui_drivers::{Budget, Repair};
use monoui_sim::{Bus, InterfaceState, Registers, Upset};

use crate::rig::{Random, Rig, Setup, commands};

/// The longest time to recover at the default rate, as the manual states it.
fn recovery_ms(setup: &Setup) -> u32 {
    match setup.module {
        AnyModule::Sbn0064(_) | AnyModule::Ssd1306(_) => 4250,
        AnyModule::St7565(_) => 4750,
        AnyModule::St7066(module) if module.controllers == 2 => 4250,
        AnyModule::St7066(module) if module.rows > 2 => 3250,
        AnyModule::St7066(_) => 2250,
        other => panic!("{other:?} has no stated time"),
    }
}

fn settings(rig: &Rig) -> Vec<Registers> {
    rig.sim.registers().into_iter().map(Registers::settings).collect()
}

/// Upsets the module, and checks that picture and registers are back within the stated time.
fn assert_recovers(rig: &mut Rig, upsets: &[Upset], look: impl FnMut(&Rig)) {
    let before = settings(rig);
    upsets.iter().for_each(|&upset| rig.sim.upset(upset));
    rig.repair_for(recovery_ms(&rig.setup), look);
    assert!(rig.is_right(), "{:?} after {upsets:?}:\n{}", rig.setup, rig.sim.glass());
    assert_eq!(settings(rig), before, "{:?} after {upsets:?}", rig.setup);
}

/// Puts back the one register of an OLED that the manual says repair leaves alone: that of `AD`.
fn beyond_repair(setup: &Setup) -> Vec<Upset> {
    let AnyModule::Ssd1306(module) = setup.module else { return vec![] };
    let operand = if module.chip == Chip::Sh1106 { 0x8B } else { 0x00 };
    stray(&[0xE3, 0xE3, 0xE3, 0xE3, 0xE3, 0xE3, 0xAD, operand])
}

/// An OLED on SPI has no reset of its own, so it comes back with that register at random too.
fn replug(setup: &Setup) -> Vec<Upset> {
    let is_on_spi = setup.config.bus == Bus::Spi;
    [vec![Upset::Replug], if is_on_spi { beyond_repair(setup) } else { vec![] }].concat()
}

fn stray(commands: &[u8]) -> Vec<Upset> {
    commands.iter().map(|&byte| Upset::Command { chip: 0, byte }).collect()
}

#[test]
fn scrambled_registers_and_ram_and_a_loss_of_power_are_mended_in_the_stated_time() {
    for setup in Setup::kinds() {
        let mut scrambled = vec![Upset::ScrambleRegisters];
        scrambled.extend(beyond_repair(&setup));
        scrambled.extend([Upset::ScrambleRam, Upset::ExtraPulse { chip: 0 }]);
        let mut rig = setup.running(&mut Random::new(5));
        // Each recovery is one piece short of two cycles, so the fault meets every phase in turn.
        for _ in 0..10 {
            assert_recovers(&mut rig, &scrambled, |_| {});
        }
        assert_recovers(&mut rig, &replug(&setup), |_| {});
    }
}

#[test]
fn a_module_that_was_unplugged_for_a_while_comes_back() {
    for setup in Setup::kinds() {
        let mut random = Random::new(6);
        let mut rig = setup.running(&mut random);
        rig.sim.upset(Upset::Unplug);
        rig.picture.scribble(&mut random);
        rig.repair_for(1000, |_| {});
        replug(&setup).into_iter().for_each(|upset| rig.sim.upset(upset));
        rig.repair_for(recovery_ms(&setup), |_| {});
        rig.assert_glass();
    }
}

#[test]
fn repairing_a_healthy_module_is_never_seen_and_breaks_no_rule() {
    for setup in Setup::kinds() {
        let mut rig = setup.running(&mut Random::new(7));
        rig.sim.mark();
        for now_ms in (0..=2500).step_by(250) {
            assert_eq!(rig.driver.repair(&mut rig.repair, now_ms), 250);
            // The settings are looked at after every command.
            let budget = Budget::bytes(if setup.is_graphic() && now_ms > 250 { 60 } else { 1 });
            while !rig.show_within(budget).0 {
                rig.assert_glass();
            }
            rig.assert_right();
        }
        assert!(rig.sim.written().as_slice().iter().all(|&written| written), "{setup:?}");
    }
}

#[test]
fn repair_keeps_its_rate_and_says_when_it_is_due_across_the_wrap_of_the_clock() {
    let mut rig = Setup::new("cg12864b", Bus::Spi).running(&mut Random::new(8));
    let (mut repair, start) = (Repair::every(1000), u32::MAX - 500);
    for (passed_ms, due_in_ms, sends) in [
        (0, 1000, false),
        (999, 1, false),
        (1000, 1000, true),
        (1400, 600, false),
        (9000, 1000, true),
    ] {
        assert_eq!(rig.driver.repair(&mut repair, start.wrapping_add(passed_ms)), due_in_ms);
        let bytes = rig.show().bytes();
        assert_eq!(bytes > 0, sends);
        assert!(bytes <= 131, "one piece at a time, however late the call");
    }
}

#[test]
fn text_and_glyphs_come_back_without_a_clear_after_a_stray_pulse_anywhere_in_a_frame() {
    let mut random = Random::new(9);
    let mut rig = Setup::new("char8x2", Bus::FourBit).running(&mut random);
    rig.sim.log_transfers(true);
    for operation in 0.. {
        rig.picture.bytes = [b"Relay \x01\x02".to_vec(), b"\x03 off   ".to_vec()].into();
        rig.show();
        rig.picture.bytes = [b"\x04 Motor\x02".to_vec(), b"on \x01 100".to_vec()].into();
        rig.picture.bytes[0][0] += (operation % 12) as u8;
        rig.sim.upset_at(operation, Upset::ExtraPulse { chip: 0 });
        if rig.show().operations <= operation {
            return assert!(operation > 150);
        }
        // Until the next resynchronisation, the controller may make anything of any byte.
        let mut resynchronised = false;
        rig.repair_for(2250, |rig| {
            let commands = commands(&rig.sim);
            let since = commands.iter().rposition(|&command| command == 0x28);
            resynchronised |= since.is_some() && commands.ends_with(&[0x02, 0x06, 0x0C]);
            assert!(!resynchronised || !commands[since.unwrap_or(0)..].contains(&0x01));
        });
        assert!(resynchronised);
        rig.assert_glass();
    }
}

#[test]
fn every_lost_nibble_is_found_again() {
    for bus in [Bus::FourBit, Bus::I2c] {
        let mut rig = Setup::new("char16x2", bus).running(&mut Random::new(10));
        for state in InterfaceState::all() {
            assert_recovers(&mut rig, &[Upset::Interface(state)], |_| {});
        }
    }
}

#[test]
fn a_stray_cursor_shift_and_entry_mode_are_undone_although_the_frame_is_unchanged() {
    let mut rig = Setup::new("char20x4", Bus::FourBit).running(&mut Random::new(11));
    let upsets = [0x0F, 0x18, 0x04].map(|byte| Upset::Command { chip: 0, byte });
    rig.sim.log_transfers(true);
    assert_recovers(&mut rig, &upsets, |_| {});
    let (clear, display_off) = (0x01, 0x08);
    assert!(commands(&rig.sim).iter().all(|&command| command != clear && command != display_off));
    rig.assert_right();
}

#[test]
fn each_st7565_register_and_an_open_contrast_command_are_mended_without_blanking() {
    let mut rig = Setup::new("nhd-c12832", Bus::Spi).running(&mut Random::new(12));
    let strays: [&[u8]; 13] = [
        &[0xA0],
        &[0xC8],
        &[0xA7],
        &[0xA5],
        &[0xA3],
        &[0xAE],
        &[0x55],
        &[0x28],
        &[0x27],
        &[0x81, 0x3F],
        &[0xF8, 0x03],
        &[0xE0],
        &[0xE2],
    ];
    rig.sim.log_transfers(true);
    for bytes in strays {
        assert_recovers(&mut rig, &stray(&[bytes, &[0x81]].concat()), |_| {});
    }
    let (display_off, reset, all_on) = (0xAE, 0xE2, 0xA5);
    assert!(
        commands(&rig.sim).iter().all(|command| ![display_off, reset, all_on].contains(command))
    );
}

#[test]
fn any_one_stray_command_to_an_oled_is_mended_without_blanking_whatever_it_leaves_open() {
    for name in ["ssd1306-96x16", "sh1106"] {
        let mut rig = Setup::new(name, Bus::Spi).running(&mut Random::new(19));
        rig.sim.log_transfers(true);
        // The ranges left out set an address or the start line, as their neighbours do.
        for byte in (0x1F..=0x41).chain(0x7F..=0xE3).filter(|&byte| byte != 0xAD) {
            assert_recovers(&mut rig, &stray(&[byte]), |_| {});
            assert!(!commands(&rig.sim).contains(&0xAE), "{name} after {byte:02X}");
        }
    }
}

#[test]
fn an_sh1106_whose_converter_was_switched_off_needs_a_restart() {
    let mut rig = Setup::new("sh1106", Bus::I2c).running(&mut Random::new(20));
    stray(&[0xAD, 0x8A]).into_iter().for_each(|upset| rig.sim.upset(upset));
    rig.repair_for(4250, |_| {});
    assert!(!rig.is_right());
    rig.driver.restart();
    rig.show();
    rig.assert_right();
}
