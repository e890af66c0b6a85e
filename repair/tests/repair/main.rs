//! The rules of repair, checked on whole Java programs.

mod commands;
mod files;
mod laps;
mod models;
mod policies;
mod portfolios;
mod properties;
mod support;
