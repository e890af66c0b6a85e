//! Laps, oracles, policies and portfolios.
