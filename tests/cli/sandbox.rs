//! A program cannot write files, read outside its own paths, start a process or open a connection.

use std::fs;
use std::io::ErrorKind;
use std::net::TcpListener;

use crate::support::{Finished, Scratch, command, finish};

const SECRET: &str = "not for the program";

/// Runs the statements from the folder `app`, beside which lies `private.txt`. Nothing may appear, change or leak.
fn attempt(statements: &str) -> Finished {
    let program = format!("void main() throws Exception {{ {statements} }}");
    let scratch = Scratch::with(&[("app/Main.java", &program), ("app/own.txt", "own"), ("private.txt", SECRET)]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("../private.txt", scratch.path().join("app/link.txt")).unwrap();
    let listing = || ["", "app"].map(|folder| fs::read_dir(scratch.path().join(folder)).unwrap().count());
    let before = listing();
    let done = finish(command(scratch.path(), "exec app").env("PRIVATE", SECRET), "");
    assert_eq!(
        (listing(), scratch.read("private.txt"), scratch.read("app/own.txt")),
        (before, SECRET.into(), "own".into())
    );
    assert!(!done.transcript().contains(SECRET), "{statements}");
    done
}

/// The attempt must end for the right reason, and not on a slip in the test's Java.
#[track_caller]
fn is_stopped(statements: &str) {
    let done = attempt(statements);
    let denied = ["unsupported", "FileNotFoundException", "NoSuchFileException", "SecurityException"];
    assert!(done.status > 0 && denied.iter().any(|cause| done.stderr.contains(cause)), "{statements}: {done:?}");
}

#[test]
fn no_file_is_written() {
    is_stopped(r#"new java.io.FileOutputStream("new.txt").write(1);"#);
    is_stopped(r#"new java.io.FileWriter("app/own.txt").close();"#);
    is_stopped(r#"new java.io.PrintWriter("new.txt").close();"#);
    is_stopped(r#"new java.io.RandomAccessFile("new.txt", "rw").write(1);"#);
    is_stopped(r#"java.nio.file.Files.writeString(java.nio.file.Path.of("private.txt"), "");"#);
    attempt(r#"new java.io.File("private.txt").delete(); new java.io.File("new").mkdir();"#);
}

#[test]
fn nothing_is_read_but_the_programs_own_resources() {
    is_stopped(r#"IO.print(new String(new java.io.FileInputStream("private.txt").readAllBytes()));"#);
    is_stopped(r#"IO.print(new java.util.Scanner(new java.io.File("private.txt")).nextLine());"#);
    is_stopped(r#"IO.print(java.nio.file.Files.readString(java.nio.file.Path.of("private.txt")));"#);
    let resources = attempt(
        r#"for (String name : new String[] {"own.txt", "../private.txt", "/../private.txt", "link.txt"}) {
               var stream = getClass().getResourceAsStream(name);
               IO.println(stream == null ? "absent" : new String(stream.readAllBytes()));
           }
           IO.println(System.getenv("PRIVATE"));"#,
    );
    assert_eq!(resources.exits(0).stdout, "own\nabsent\nabsent\nabsent\nnull\n");
}

#[test]
fn no_process_is_started() {
    is_stopped(r#"new ProcessBuilder("touch", "new.txt").start().waitFor();"#);
    is_stopped(r#"Runtime.getRuntime().exec(new String[] {"touch", "new.txt"}).waitFor();"#);
}

#[test]
fn no_connection_is_opened() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    is_stopped(&format!(r#"new java.net.Socket("127.0.0.1", {port}).close();"#));
    is_stopped(&format!(r#"new java.net.URL("http://127.0.0.1:{port}/").openStream().close();"#));
    listener.set_nonblocking(true).unwrap();
    assert_eq!(listener.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}

#[test]
fn a_program_has_no_natives_of_its_own() {
    is_stopped("class Own { static native void escape(); } Own.escape();");
}
