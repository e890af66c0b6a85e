//! The random draws of a policy. One seed gives the same draws on every machine.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smallvec::SmallVec;

pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(ChaCha8Rng::seed_from_u64(seed))
    }

    /// From 0 up to, but without, 1.
    fn unit(&mut self) -> f64 {
        self.0.random()
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    pub fn pick<T: Copy>(&mut self, items: impl Iterator<Item = T>) -> Option<T> {
        let items: SmallVec<[T; 32]> = items.collect();
        (!items.is_empty()).then(|| items[self.0.random_range(0..items.len() as u32) as usize])
    }

    /// Any of the items with the highest score.
    pub fn pick_best<T: Copy>(
        &mut self,
        items: impl Iterator<Item = T>,
        mut score: impl FnMut(&mut Dice, T) -> f64,
    ) -> Option<T> {
        let scored: SmallVec<[(T, f64); 32]> = items.map(|item| (item, score(self, item))).collect();
        let best = scored.iter().map(|item| item.1).fold(f64::NEG_INFINITY, f64::max);
        self.pick(scored.iter().filter(|item| item.1 == best).map(|item| item.0))
    }

    /// Both parameters are at least 1. The functions are libm's, as those of the system differ in their last digit.
    pub fn beta(&mut self, a: f64, b: f64) -> f64 {
        let (a, b) = (self.gamma(a), self.gamma(b));
        a / (a + b)
    }

    /// By the method of Marsaglia and Tsang.
    fn gamma(&mut self, shape: f64) -> f64 {
        let d = shape - 1.0 / 3.0;
        loop {
            let normal = self.normal();
            let root = 1.0 + normal / (9.0 * d).sqrt();
            let v = root * root * root;
            if v > 0.0 && libm::log(1.0 - self.unit()) < normal * normal / 2.0 + d * (1.0 - v + libm::log(v)) {
                return d * v;
            }
        }
    }

    /// By the method of Box and Muller.
    fn normal(&mut self) -> f64 {
        (-2.0 * libm::log(1.0 - self.unit())).sqrt() * libm::cos(std::f64::consts::TAU * self.unit())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn beta_has_the_right_mean_and_variance() {
        let mut dice = Dice::new(1);
        let draws: Vec<f64> = (0..20_000).map(|_| dice.beta(2.0, 6.0)).collect();
        let mean = draws.iter().sum::<f64>() / 20_000.0;
        let variance = draws.iter().map(|draw| (draw - mean).powi(2)).sum::<f64>() / 20_000.0;
        assert!((mean - 0.25).abs() < 0.005 && (variance - 12.0 / 576.0).abs() < 0.001, "{mean} {variance}");
    }
}
