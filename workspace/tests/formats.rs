//! Links and saved work. The samples in `frozen/` stand for what users already have: never change them.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use kp_workspace::saved::{Record, Saved};
use kp_workspace::{Dialect, Error, File, MAX_BYTES, Options, Workspace, check_name, link};

const FROZEN_LINK: &str = include_str!("frozen/link-v1.txt");
const FROZEN_LINK_WITH_BREAKPOINTS: &str = include_str!("frozen/link-v1-breakpoints.txt");
const FROZEN_SAVED: &str = include_str!("frozen/saved-v1.json");
const FROZEN_RECORD: &str = include_str!("frozen/saved-v2.json");

fn sample() -> Workspace {
    Workspace {
        files: vec![File::new("main.pas", "begin WriteLn('héllo') end.\n"), File::new("data/raw.bin", [0, 255, 205])],
        main: "main.pas".into(),
        breakpoints: Default::default(),
        exercise: None,
        draft: None,
        stdin: "1 2\n".into(),
        args: "-v \"two words\"".into(),
        options: Options {
            dialect: Dialect::ObjFpc,
            optimisation: 2,
            range_checks: true,
            overflow_checks: true,
            io_checks: false,
            assertions: true,
            checked: false,
            extended_is_double: false,
        },
    }
}

fn decode_json(json: &str) -> Result<Workspace, Error> {
    let compressed = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 1);
    link::decode(&format!("#v1={}", URL_SAFE_NO_PAD.encode(compressed)))
}

#[test]
fn the_frozen_link_opens() {
    assert_eq!(link::decode(FROZEN_LINK), Ok(sample()));
}

#[test]
fn breakpoints_travel_in_links() {
    let mut workspace = Workspace::new(File::new("main.pas", "begin\n  WriteLn(1)\nend.\n"));
    [3, 1, 2, 1].into_iter().for_each(|line| workspace.toggle_breakpoint("main.pas", line));
    assert_eq!(link::decode(FROZEN_LINK_WITH_BREAKPOINTS).as_ref(), Ok(&workspace));
    assert_eq!(link::decode(&link::encode(&workspace).unwrap()), Ok(workspace));
}

#[test]
fn a_breakpoint_stays_with_its_line() {
    for (edited, line) in
        [("new\na\nb\nc", Some(3)), ("b\nc", Some(1)), ("a\nb;\nc", Some(2)), ("x\ny\n  b\nz", Some(3)), ("a\nc", None)]
    {
        let mut workspace = Workspace::new(File::new("main.pas", "a\nb\nc"));
        workspace.toggle_breakpoint("main.pas", 2);
        workspace.put(File::new("main.pas", edited));
        assert_eq!(workspace.breakpoints.remove("main.pas"), line.map(|line| [line].into()), "{edited:?}");
    }
}

#[test]
fn the_frozen_saved_work_opens() {
    assert_eq!(Saved::decode(FROZEN_SAVED), Ok(Saved::new(sample(), 1_700_000_000_000)));
}

#[test]
fn the_frozen_saved_work_of_version_2_opens() {
    let mut stores: serde_json::Value = serde_json::from_str(FROZEN_RECORD).unwrap();
    let record: Record = serde_json::from_value(stores["record"].take()).unwrap();
    let contents: Vec<(String, Vec<u8>)> = serde_json::from_value(stores["files"].take()).unwrap();
    let files: Vec<File> = contents.into_iter().map(|(name, bytes)| File::new(name, bytes)).collect();
    assert_eq!((record.modified, &*record.title), (1_700_000_000_000, "main"));
    assert_eq!(record.join(files[..1].to_vec()), Err(Error::Damaged));
    assert_eq!(record.join(files), Ok(sample()));
}

#[test]
fn a_change_alters_the_digests_of_what_it_touched_and_no_others() {
    let record = |workspace, modified| Record::split(workspace, String::new(), modified).unwrap().0;
    let (before, mut edited) = (record(sample(), 1), sample());
    assert_eq!(record(sample(), 2).digest, before.digest);
    assert_ne!(record(Workspace { stdin: "3".into(), ..sample() }, 1).digest, before.digest);
    edited.put(File::new("main.pas", "begin end."));
    let after = record(edited, 1);
    assert!(after.digest != before.digest && after.files[0] != before.files[0] && after.files[1] == before.files[1]);
}

#[test]
fn both_formats_keep_every_byte() {
    assert_eq!(link::decode(&link::encode(&sample()).unwrap()), Ok(sample()));
    let saved = Saved::new(sample(), 5);
    assert_eq!(Saved::decode(&saved.encode().unwrap()), Ok(saved));
}

/// Bytes, or text that is rich in what JSON, addresses and code pages treat specially.
fn any_content(random: &mut fastrand::Rng) -> Vec<u8> {
    const AWKWARD: [&str; 10] = ["\"", "\\", "\0", "\r\n", "%20", "#", "é", "😀", "\u{feff}", "begin "];
    let length = random.usize(..60);
    if random.bool() {
        return (0..length).map(|_| random.u8(..)).collect();
    }
    (0..length).flat_map(|_| AWKWARD[random.usize(..AWKWARD.len())].bytes()).collect()
}

#[test]
fn any_workspace_survives_both_formats_and_a_changed_link_is_never_another() {
    for seed in 0..300 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let mut workspace = sample();
        for number in 0..random.u8(..4) {
            workspace.try_put(File::new(format!("é {number}/a.pas"), any_content(random))).unwrap();
        }
        workspace.stdin = String::from_utf8_lossy(&any_content(random)).into();
        workspace.options.dialect = random.choice(Dialect::ALL).unwrap();
        workspace.options.checked = random.bool();
        let saved = Saved::new(workspace.clone(), seed);
        assert_eq!(Saved::decode(&saved.encode().unwrap()), Ok(saved), "seed {seed}");
        let (record, files) = Record::split(workspace.clone(), String::new(), seed).unwrap();
        assert_eq!(record.join(files).as_ref(), Ok(&workspace), "seed {seed}");
        let mut fragment = link::encode(&workspace).unwrap();
        assert_eq!(link::decode(&fragment).as_ref(), Ok(&workspace), "seed {seed}");
        let at = random.usize(..fragment.len());
        fragment.replace_range(at..=at, &random.alphanumeric().to_string());
        assert!(link::decode(&fragment).ok().is_none_or(|opened| opened == workspace), "seed {seed}");
    }
}

#[test]
fn a_hand_made_link_keeps_plus_and_hash() {
    let workspace = link::decode("https://example.org/#code=WriteLn(1+2,%20#65)").unwrap();
    assert_eq!(workspace.files, [File::new("main.pas", "WriteLn(1+2, #65)")]);
}

#[test]
fn a_link_cut_anywhere_is_damaged() {
    let fragment = link::encode(&sample()).unwrap();
    for end in "v1=".len()..fragment.len() {
        assert_eq!(link::decode(&fragment[..end]), Err(Error::Damaged), "cut at {end}");
    }
}

#[test]
fn newer_versions_are_told_from_damage() {
    assert_eq!(link::decode("#v2=anything"), Err(Error::Newer));
    assert_eq!(Saved::decode(r#"{"version":2}"#), Err(Error::Newer));
    assert_eq!(Saved::decode("{"), Err(Error::Damaged));
    assert_eq!(link::decode("#section"), Err(Error::NotALink));
}

#[test]
fn fields_can_be_added_and_left_out() {
    let json = r#"{"files":[{"name":"a.pas","text":"","later":[3]}],"main":"a.pas","later":1}"#;
    assert_eq!(decode_json(json), Ok(Workspace::new(File::new("a.pas", ""))));
}

#[test]
fn oversized_links_are_refused() {
    assert_eq!(decode_json(&" ".repeat(2 * MAX_BYTES + 1)), Err(Error::TooLarge));
    assert_eq!(link::decode(&format!("#code={}", "x".repeat(link::MAX_LENGTH))), Err(Error::LinkTooLong));
}

#[test]
fn names_cannot_leave_the_folder() {
    for name in ["", "/etc/x", "../x", "a/../x", "a//b", "a\\b", "c:x", "a\nb", ".. /x"] {
        assert!(check_name(name).is_err(), "{name:?}");
    }
    assert_eq!(check_name("my units/.hidden.pas"), Ok(()));
    let json = r#"{"files":[{"name":"../a.pas","text":""}],"main":"../a.pas"}"#;
    assert_eq!(decode_json(json), Err(Error::BadName("../a.pas".into())));
}

#[test]
fn a_file_cannot_also_be_a_folder() {
    let mut workspace = sample();
    assert_eq!(workspace.try_put(File::new("data", "")), Err(Error::DuplicateName("data".into())));
    assert_eq!(workspace, sample());
}

#[test]
fn arguments_are_split_outside_quotes() {
    let workspace = Workspace { args: r#" -v "two words" it"'"s '' "#.into(), ..sample() };
    assert_eq!(workspace.arguments(), ["-v", "two words", "it's", ""]);
}
