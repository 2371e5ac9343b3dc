//! Lists the files under `templates/`, so that each is built in without being registered.

mod linking;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=templates");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    for argument in linking::arguments(&out) {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
    let mut names = Vec::new();
    collect(Path::new("templates"), "", &mut names)?;
    names.sort();
    // The names are one string, so that looking through them does not page in every text.
    fs::write(out.join("template-names.txt"), names.join("\n"))?;
    let entry = |name: &String| {
        format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/templates/{name}\")),\n")
    };
    let list: String = names.iter().map(entry).collect();
    fs::write(out.join("templates.rs"), format!("&[\n{list}]\n"))
}

fn collect(folder: &Path, prefix: &str, names: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            collect(&entry.path(), &format!("{prefix}{name}/"), names)?;
        } else if !name.starts_with('.') {
            names.push(format!("{prefix}{name}"));
        }
    }
    Ok(())
}
