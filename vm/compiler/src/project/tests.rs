//! Projects in temporary folders.

use std::fs;

use tempfile::TempDir;

use super::*;

const LIBRARY: Library = &[
    ("java.lang.String", "package java.lang; class String { }"),
    ("java.util.List", "package java.util; interface List { }"),
    ("java.util.function.Function", "package java.util.function; interface Function { }"),
    ("org.junit.Assert", "package org.junit; class Assert { }"),
];

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text.as_bytes()));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    fn options(&self, paths: &[&str], libs: &[&str]) -> ProjectOptions {
        let full = |names: &[&str]| names.iter().map(|name| self.path(name)).collect();
        ProjectOptions { paths: full(paths), libs: full(libs), ..ProjectOptions::default() }
    }

    fn open(&self, paths: &[&str]) -> Project {
        Project::open(&self.options(paths, &[]), LIBRARY).unwrap()
    }

    /// One line each, without this folder's path.
    fn messages(&self, diagnostics: &[Diagnostic]) -> String {
        let lines: Vec<_> = diagnostics.iter().map(|diagnostic| diagnostic.message.as_str()).collect();
        lines.join("\n").replace(self.path("").to_str().unwrap(), "").replace('\\', "/")
    }
}

fn names(project: &Project) -> Vec<&str> {
    project.user_files().map(|file| project.parsed(file).source.name.as_str()).collect()
}

fn home_of<'a>(project: &'a Project, class: &str) -> Option<(&'a str, Origin)> {
    project.file_of(class).map(|file| (project.parsed(file).source.name.as_str(), project.origin(file)))
}

#[test]
fn classes_are_found_by_their_package_line() {
    let licence = format!("/* {} */ package a.b; class Late {{ }}", "x".repeat(5000));
    let folder = Folder::with(&[
        (
            "où ça/Odd name.java",
            "package a.b; class One { class Inner { } } @A(B.class) enum Two { } @interface Three { }",
        ),
        ("Late.java", &licence),
        ("script.jl", "class Helper { } void main() { }"),
        ("a/b/package-info.java", "@Deprecated package a.b;"),
        ("module-info.java", "module m { exports a.b; }"),
        ("m/src/test/java/List.java", "package c; class List { One one; }"),
        ("Broken.java", "package c; public clas Broken { Ones one; }"),
    ]);
    let project = folder.open(&[""]);
    assert_eq!(project.classes_in("a.b"), ["Late", "One", "Three", "Two"]);
    assert_eq!(project.classes_in(""), ["script"]);
    assert_eq!(project.classes_in("java.util"), ["List"]);
    assert_eq!(home_of(&project, "a.b.Two"), Some(("où ça/Odd name.java", Origin::Given)));
    assert_eq!(home_of(&project, "c.List"), Some(("m/src/test/java/List.java", Origin::TestFolder)));
    assert_eq!(home_of(&project, "java.util.List"), Some(("java/util/List.java", Origin::Builtin)));
    assert_eq!(home_of(&project, "a.b.Inner"), None);
    assert!(project.parsed(project.file_of("c.Broken").unwrap()).unit.is_err());
    assert_eq!(project.classes_named("List"), ["c.List", "java.util.List"]);
    assert_eq!(project.files_mentioning("One"), ["c.List", "a.b.One"].map(|class| project.file_of(class).unwrap()));
    assert!(["a", "a.b", "java", "java.util.function"].iter().all(|package| project.has_package(package)));
    assert!(!["a.b.One", "jav", "java.util.List", "b"].iter().any(|package| project.has_package(package)));
    assert!(project.warnings().is_empty() && project.late_warnings().is_empty() && !project.is_single_file());
}

#[test]
fn a_large_project_keeps_its_order_and_is_not_read_early() {
    let folder = Folder::with(&[]);
    (0..250).for_each(|n| folder.write(&format!("C{n:03}.java"), format!("package p{n}; class C {{ }}").as_bytes()));
    let project = folder.open(&[""]);
    assert!((0..250).step_by(2).all(|n| project.file_of(&format!("p{n}.C")) == Some(FileId(n))));
    assert_eq!(project.files.iter().filter(|file| file.is_outlined()).count(), 125);
    assert_eq!(project.classes_named("C").len(), 250);
    assert!(project.files.iter().all(|file| file.if_parsed().is_none()));
}

#[test]
fn output_folders_are_left_out_but_not_packages_of_their_names() {
    let folder = Folder::with(&[
        (".git/A.java", "class A { }"),
        ("bin/B.java", "class B { }"),
        ("build/generated/x/build/C.java", "package x.build; class C { }"),
        ("m/pom.xml", ""),
        ("m/target/generated/src/D.java", "class D { }"),
        ("m/src/test/resources/Data.java", "not Java"),
        ("m/src/test/java/x/target/E.java", "package x.target; class E { }"),
        ("out/F.java", "package out; class F { }"),
        ("src/bin/G.java", "class G { }"),
    ]);
    assert_eq!(names(&folder.open(&[""])), ["m/src/test/java/x/target/E.java", "out/F.java", "src/bin/G.java"]);
    assert_eq!(names(&folder.open(&["bin"])), ["B.java"]);
    assert_eq!(names(&folder.open(&[".git"])), ["A.java"]);
}

#[test]
fn the_user_wins_over_libraries_and_those_over_built_in_classes() {
    let folder = Folder::with(&[
        ("A.java", "class A { }"),
        ("String.java", "package java.lang; class String { }"),
        ("lib/A.java", "class A { }"),
        ("lib/test/Assert.java", "package org.junit; class Assert { }"),
        ("lib/Extra.java", "package java.awt; class Extra { }"),
    ]);
    let project = Project::open(&folder.options(&[""], &["lib"]), LIBRARY).unwrap();
    assert_eq!(names(&project), ["A.java", "String.java"]);
    let origins = ["A", "org.junit.Assert", "java.lang.String", "java.awt.Extra"]
        .map(|class| home_of(&project, class).unwrap().1);
    assert_eq!(origins, [Origin::Given, Origin::Lib, Origin::Builtin, Origin::Lib]);
    assert!(project.warnings().is_empty());
    let inside_library = Project::open(&folder.options(&["lib/Extra.java"], &["lib"]), LIBRARY).unwrap();
    assert_eq!(home_of(&inside_library, "java.awt.Extra"), Some(("Extra.java", Origin::Given)));
}

#[test]
fn a_class_declared_twice_is_reported_but_a_file_given_twice_is_one() {
    let folder = Folder::with(&[
        ("ann/Main.java", "class Main { }"),
        ("bob/Main.java", "class Main { }"),
        ("p/List.java", "package p; class List { } class Node { }"),
        ("p/Node.java", "package p; class Node { }"),
    ]);
    let project = folder.open(&[""]);
    let twice = "class `Main` is declared both in ann/Main.java and in bob/Main.java; the first is used";
    assert_eq!(folder.messages(project.warnings()), twice);
    assert_eq!(home_of(&project, "p.Node").unwrap().0, "p/Node.java");
    assert!(folder.messages(&project.late_warnings()).contains("both in p/Node.java and in p/List.java"));
    for paths in [["ann", "ann"], ["ann/Main.java", "ann"], ["ann", "bob/../ann/Main.java"]] {
        assert_eq!(names(&folder.open(&paths)), ["Main.java"]);
    }
}

#[test]
fn a_path_without_sources_is_explained() {
    let folder = Folder::with(&[("classes/A.class", ""), ("a.jar", ""), ("docs/a.txt", "")]);
    folder.write("Huge.java", &vec![b' '; brvm_grammar::MAX_FILE_SIZE + 1]);
    let options = folder.options(&["classes", "a.jar", "docs", "Huge.java", "gone"], &[]);
    let messages = folder.messages(&Project::open(&options, LIBRARY).err().unwrap());
    let expected = "classes holds only compiled code (.class or .jar files)\n\
                    a.jar is compiled code, not Java source\n\
                    docs holds no Java source files\n\
                    Huge.java is larger than the limit of 8 MiB for a source file\n\
                    cannot read gone: ";
    assert!(messages.starts_with(expected), "{messages}");
    let project = folder.open(&[""]);
    let error = project.parsed(project.file_of("Huge").unwrap()).unit.as_ref().unwrap_err();
    assert!(error.message.contains("limit of 8 MiB"));
}

#[test]
fn an_assumed_encoding_is_reported_once_the_file_is_needed() {
    let folder = Folder::with(&[]);
    folder.write("A.java", b"class A { char c = '\xb3'; }");
    folder.write("B.java", &"package b; class B { }".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let project = folder.open(&[""]);
    assert_eq!(home_of(&project, "b.B").unwrap().0, "B.java");
    let file = project.file_of("A").unwrap();
    assert!(project.warnings().is_empty() && project.late_warnings().is_empty());
    assert!(project.parsed(file).source.text.contains('³'));
    assert_eq!(project.late_warnings().len(), 1);
    assert_eq!(folder.open(&["A.java"]).warnings().len(), 1);
    let options = ProjectOptions { encoding: Some("ISO-8859-2".into()), ..folder.options(&["A.java"], &[]) };
    let project = Project::open(&options, LIBRARY).unwrap();
    assert!(project.parsed(FileId(0)).source.text.contains('ł') && project.warnings().is_empty());
}

#[test]
fn an_edited_copy_shares_the_other_parses() {
    let texts = [("A.java", "class A { }"), ("B.java", "class B { }")].map(|(name, text)| (name.into(), text.into()));
    let project = Project::open(&ProjectOptions { texts: texts.into(), ..ProjectOptions::default() }, LIBRARY).unwrap();
    let edited = project.with_text(FileId(0), "class A { } class C { }".into());
    assert_eq!((project.file_of("C"), edited.file_of("C")), (None, Some(FileId(0))));
    for shared in ["B", "java.lang.String"].map(|class| project.file_of(class).unwrap()) {
        assert!(std::ptr::eq(project.parsed(shared), edited.parsed(shared)));
    }
    assert!(edited.is_single_file());
}

#[test]
fn resources_are_found_as_on_a_class_path() {
    let folder = Folder::with(&[
        ("p/m/src/main/java/a/A.java", "package a; class A { }"),
        ("p/m/src/main/java/a/beside.txt", "beside"),
        ("p/m/src/main/resources/both.txt", "main"),
        ("p/m/src/main/resources/a/main.txt", "main"),
        ("p/m/src/test/resources/both.txt", "test"),
        ("p/odd/B.java", "package x.y; class B { }"),
        ("p/odd/odd.txt", "odd"),
        ("p/data/top.txt", "top"),
        ("outside.txt", "outside"),
    ]);
    let project = folder.open(&["p"]);
    let text = |name: &str| project.resource(name).map(|bytes| String::from_utf8(bytes).unwrap());
    let found =
        ["a/beside.txt", "/a/main.txt", "both.txt", "x/y/odd.txt", "data/top.txt"].map(|name| text(name).unwrap());
    assert_eq!(found, ["beside", "main", "test", "odd", "top"]);
    assert_eq!(["/", "data/", "../"].map(text), [Some("data/m/odd".to_owned()), Some("top.txt".to_owned()), None]);
    for name in
        ["../outside.txt", "data/../../outside.txt", folder.path("outside.txt").to_str().unwrap(), "a", "", "\0"]
    {
        assert_eq!(text(name), None, "{name}");
    }
    assert_eq!(folder.open(&["p/m/src/main/java"]).resource("both.txt"), None);
}

#[cfg(unix)]
#[test]
fn links_neither_loop_nor_leak() {
    let folder = Folder::with(&[
        ("p/src/A.java", "class A { }"),
        ("shared/B.java", "class B { }"),
        ("Neighbour.java", "class Neighbour { }"),
        ("outside.txt", "outside"),
    ]);
    let links = [
        ("p/alias", "src"),
        ("p/src/loop", ".."),
        ("p/up", ".."),
        ("p/self", "self"),
        ("p/more", "../shared"),
        ("p/Gone.java", "nowhere"),
        ("p/leak.txt", "../outside.txt"),
    ];
    links.iter().for_each(|(link, to)| std::os::unix::fs::symlink(to, folder.path(link)).unwrap());
    let project = folder.open(&["p"]);
    assert_eq!(names(&project), ["more/B.java", "src/A.java"]);
    assert_eq!(
        folder.messages(project.warnings()),
        "cannot read p/Gone.java: no such file or directory; it is left out"
    );
    assert_eq!((project.resource("leak.txt"), project.resource("up/outside.txt")), (None, None));
    assert_eq!((project.resource("/"), project.resource("up/")), (Some(b"src".to_vec()), None));
}

#[test]
fn a_file_that_cannot_be_read_gives_its_reason_when_it_is_needed() {
    let folder = Folder::with(&[("A.java", "package a; class A { }")]);
    let project = folder.open(&[""]);
    fs::remove_file(folder.path("A.java")).unwrap();
    let error = project.parsed(project.file_of("a.A").unwrap()).unit.as_ref().unwrap_err();
    assert!(folder.messages(std::slice::from_ref(error)).starts_with("cannot read A.java: "));
}

#[test]
fn the_library_can_come_from_a_folder() {
    let folder = Folder::with(&[("java/util/Z.java", "z"), ("java/lang/A.java", "a"), ("README.md", "")]);
    assert_eq!(library::read(&folder.path("")).unwrap(), [("java.lang.A", "a"), ("java.util.Z", "z")]);
    assert!(library::read(&folder.path("gone")).unwrap_err().to_string().contains("BRVM_STDLIB"));
}
