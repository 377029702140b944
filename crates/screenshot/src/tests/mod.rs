//! The reader, on pictures that are drawn here.

mod canvas;
mod game;
mod scenery;

use puzzlescope_search::Random;

use self::canvas::Canvas;
use self::game::Game;
use crate::colour::{Rgb, distance};
use crate::palette::Palette;
use crate::{Level, Refusal, declared_size, is_picture, read, read_file};

/// Colours are numbered in order of first appearance, as the reader numbers them.
fn is_read_right(level: &Level, game: &Game) -> bool {
    let mut order = Vec::new();
    for &colour in game.tubes.iter().flatten().flatten() {
        order.extend((!order.contains(&colour)).then_some(colour));
    }
    let seen = level.tubes.iter().map(|tube| {
        tube.units.iter().map(|unit| unit.colour.map(|colour| order.get(colour).copied())).collect::<Vec<_>>()
    });
    let drawn = game.tubes.iter().map(|tube| tube.iter().map(|unit| unit.map(Some)).collect::<Vec<_>>());
    seen.eq(drawn)
        && (level.capacity, level.has_balls) == (game.capacity, game.has_balls)
        && level.tubes.iter().enumerate().all(|(number, tube)| tube.row == number / game.per_row)
}

fn drawn(seed: u64, width: usize) -> (Game, Canvas) {
    let random = &mut Random::new(seed);
    let game = Game::new(random);
    let canvas = game.screenshot(width, random);
    (game, canvas)
}

#[test]
fn games_of_many_looks_sizes_and_qualities_are_read() {
    let is_missed = |&seed: &u64| {
        let (game, canvas) = drawn(seed, [360, 420, 480, 560, 900][seed as usize % 5]);
        let file = match seed % 6 {
            0 => canvas.png(),
            1 => canvas.webp(),
            kind => canvas.jpeg([50, 70, 85, 95][kind as usize - 2]),
        };
        !read_file(&file).is_ok_and(|level| is_read_right(&level, &game))
    };
    let missed: Vec<_> = (0..18).filter(is_missed).collect();
    assert!(missed.is_empty(), "{missed:?}");
}

#[test]
fn a_picture_is_turned_as_its_orientation_says() {
    let (game, upright) = drawn(4, 420);
    // A viewer mirrors the picture or not, and then gives it some quarter turns clockwise.
    let views = [(false, 0), (true, 0), (false, 2), (true, 2), (true, 3), (false, 1), (true, 1), (false, 3)];
    for (orientation, (is_mirrored, turns)) in (1..).zip(views) {
        let copy = upright.mirrored().mirrored();
        let turned = (0..turns).fold(copy, |canvas, _| canvas.turned_anticlockwise());
        let mut file = if is_mirrored { turned.mirrored() } else { turned }.jpeg(90);
        let entry = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        file.splice(2..2, [b"\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01", &entry[..], &[0; 4]].concat());
        assert!(read_file(&file).is_ok_and(|level| is_read_right(&level, &game)), "{orientation}");
    }
}

#[test]
fn boxes_are_in_the_pixels_of_the_original() {
    let (game, canvas) = drawn(4, 1080);
    let rgba = canvas.rgba();
    let level = read(&rgba, canvas.width, canvas.height).unwrap();
    assert!(is_read_right(&level, &game));
    for (slot, unit) in level.tubes.iter().flat_map(|tube| tube.slots.iter().zip(&tube.units)) {
        let Some(colour) = unit.colour else { continue };
        let middle = (slot.y + slot.height / 2) as usize * canvas.width + (slot.x + slot.width / 2) as usize;
        let pixel = [0, 1, 2].map(|channel| f32::from(rgba[4 * middle + channel]));
        assert!(distance(pixel, level.colours[colour].rgb.map(f32::from)) < 40.0);
    }
}

#[test]
fn a_unit_that_breaks_the_rule_is_doubted() {
    let random = &mut Random::new(4);
    let mut game = Game::new(random);
    game.tubes.iter_mut().for_each(|tube| tube.retain(Option::is_some));
    game.palette.push([255.0; 3]);
    game.tubes[0][1] = Some(game.palette.len() - 1);
    let level = read_file(&game.screenshot(400, random).png()).unwrap();
    assert!(level.tubes[0].units[1].is_doubtful);
    assert!(level.tubes.iter().flat_map(|tube| &tube.units).any(|unit| !unit.is_doubtful));
}

#[test]
fn whole_tubes_settle_close_shades() {
    let sizes = |reds: &[f32]| {
        let shades: Vec<Rgb> = reds.iter().map(|&red| [red, 0.0, 0.0]).collect();
        Palette::sort(&shades, 2, 0).groups.iter().map(|group| group.members.len()).collect::<Vec<_>>()
    };
    assert_eq!(sizes(&[100.0, 101.0, 115.0, 116.0]), [2, 2]);
    assert_eq!(sizes(&[100.0, 140.0, 250.0, 251.0]), [2, 2]);
    assert_eq!(sizes(&[100.0, 101.0, 102.0, 103.0]), [4]);
}

#[test]
fn pictures_without_tubes_are_refused() {
    for seed in 0..12 {
        let random = &mut Random::new(seed);
        let canvas = scenery::screen(300, scenery::any_colour(random), random);
        assert_eq!(read_file(&canvas.jpeg(80)).ok().map(|level| level.to_text()), None, "{seed}");
    }
    for (width, height) in [(0, 0), (1, 1), (16, 16), (3000, 16), (16, 3000)] {
        let random = &mut Random::new(1);
        let noise: Vec<_> = (0..4 * width * height).map(|_| random.below(256) as u8).collect();
        assert!(read(&noise, width, height).is_err());
    }
    assert_eq!(read(&[0; 8], usize::MAX, 2), Err(Refusal::Damaged));
}

#[test]
fn the_header_refuses_huge_cut_and_false_files() {
    let canvas = Canvas::new(40, 30, |x, y| [x, y, 0.0]);
    for file in [canvas.png(), canvas.jpeg(80), canvas.webp()] {
        assert_eq!(declared_size(&file), Ok((40, 30)));
        assert_eq!(declared_size(&file[..file.len() - 9]), Err(Refusal::Damaged));
        assert!((0..file.len()).all(|length| read_file(&file[..length]).is_err()));
    }
    let claiming = |side: u32| {
        let mut file = canvas.png();
        file.splice(16..24, [side, side].map(u32::to_be_bytes).concat());
        read_file(&file)
    };
    assert_eq!(claiming(60_000), Err(Refusal::TooLarge));
    assert_eq!(claiming(5000), Err(Refusal::Damaged));
    assert_eq!(claiming(100), Err(Refusal::Damaged));
    assert_eq!(read_file(b"GIF89a\x2c\0\x18\0\0\0\0\0\0\0"), Err(Refusal::Format));
    assert!(!is_picture(b"BMW and other makes of car, in a list"));
}
