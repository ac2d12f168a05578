//! Gathering the images of an answer modulo more and more primes.
//!
//! A job says how to find one image. An unlucky prime gives none, or one whose shape differs from the true one, so
//! images are grouped by shape and one group counts. The job chooses how many primes to take and how to prove the
//! result: by a bound on it, or by checking what the images recombine to.

use std::ops::Range;

use super::primes::{primes, primes_beyond};
use super::recombine::chinese;
use crate::base::integer::Integer;
use crate::base::{Ring, parallel};
use crate::rings::PrimeField;

/// An answer modulo one prime.
pub struct Image {
    /// What lucky primes agree on, such as degrees. It fixes the number of residues.
    pub shape: Vec<usize>,
    /// The residues nearest to zero.
    pub residues: Vec<i32>,
}

impl Image {
    /// From residues in `[0, p)`.
    pub fn new(field: PrimeField, shape: Vec<usize>, residues: impl IntoIterator<Item = u64>) -> Self {
        Self { shape, residues: residues.into_iter().map(|x| field.arithmetic().centered(x) as i32).collect() }
    }
}

/// Which shape is taken for the true one.
#[derive(Clone, Copy)]
pub enum Luck {
    /// Unlucky primes make it lexicographically larger.
    Least,
    /// They make it smaller.
    Greatest,
    /// They are outvoted in the end.
    Commonest,
}

/// The images of one shape.
#[derive(Default)]
pub struct Group {
    pub shape: Vec<usize>,
    pub fields: Vec<PrimeField>,
    images: Vec<Vec<i32>>,
}

impl Group {
    /// The integers nearest to zero that are `scale` times the images, and the product of the primes.
    pub fn recombine(&self, scale: &Integer) -> (Vec<Integer>, Integer) {
        self.recombine_part(0..self.images[0].len(), self.fields.len(), scale)
    }

    /// The same for some of the residues, from the first `count` primes.
    pub fn recombine_part(&self, part: Range<usize>, count: usize, scale: &Integer) -> (Vec<Integer>, Integer) {
        let images = Vec::from_iter(self.images[..count].iter().map(|image| &image[part.clone()]));
        chinese(&self.fields[..count], &images, scale)
    }

    /// The fractions that the images stand for, if they seem enough. They reduce to the image in `witness`.
    pub fn fractions(&self, witness: PrimeField) -> Option<Vec<(Integer, Integer)>> {
        const SLACK: usize = 20;
        let (residues, modulus) = self.recombine(&Integer::ONE);
        let (mut fractions, mut common) = (Vec::with_capacity(residues.len()), Integer::ONE);
        for residue in residues {
            // Neighbours mostly share their denominator.
            let mut numerator = (&residue * &common).centered(&modulus);
            if numerator.bits() + common.bits() + SLACK >= modulus.bits() {
                (numerator, common) = residue.reconstruct(&modulus, modulus.bits() / 2);
                (numerator.bits() + common.bits() + SLACK < modulus.bits() && witness.integer(&common) != 0)
                    .then_some(())?;
            }
            fractions.push((numerator, common.clone()));
        }
        Some(fractions)
    }

    /// At most the logarithm of the product of the primes.
    fn bits(&self) -> f64 {
        self.fields.iter().map(|field| (field.modulus() as f64).log2() - 1e-9).sum()
    }
}

/// Finds the image modulo one prime, unless the prime is plainly unlucky.
pub type Work<'a> = &'a (dyn Fn(PrimeField) -> Option<Image> + Sync);

/// The images so far.
pub struct Gathering {
    unused: Box<dyn Iterator<Item = PrimeField>>,
    luck: Luck,
    /// The first is empty, and stands in until an image comes.
    groups: Vec<Group>,
}

impl Gathering {
    pub fn new(luck: Luck) -> Self {
        Self { unused: Box::new(primes()), luck, groups: vec![Group::default()] }
    }

    /// The images that count.
    pub fn best(&self) -> &Group {
        let found = self.groups[1..].iter();
        let best = match self.luck {
            Luck::Least => found.min_by_key(|group| &group.shape),
            Luck::Greatest => found.max_by_key(|group| &group.shape),
            Luck::Commonest => found.max_by_key(|group| group.fields.len()),
        };
        best.unwrap_or(&self.groups[0])
    }

    /// Tries `count` more primes, on all threads if the work proves long.
    pub fn take(&mut self, stage: &'static str, count: usize, work: Work) {
        let fields = Vec::from_iter(self.unused.by_ref().take(count));
        self.record(&fields, parallel::map(stage, count, |k| work(fields[k])));
    }

    /// The same for work that is known to be worth a thread for each prime.
    pub fn take_heavy(&mut self, stage: &'static str, count: usize, work: Work) {
        let fields = Vec::from_iter(self.unused.by_ref().take(count));
        self.record(&fields, parallel::map_heavy(stage, count, |k| work(fields[k])));
    }

    /// Takes primes until those that count multiply to more than `2^bits`. `run` works on a whole round of them,
    /// wherever it likes, and gives one result for each.
    pub fn take_beyond<E>(
        &mut self,
        bits: f64,
        run: &mut impl FnMut(&[PrimeField]) -> Result<Vec<Option<Image>>, E>,
    ) -> Result<&Group, E> {
        while self.best().bits() <= bits {
            let fields = primes_beyond(bits - self.best().bits(), &mut self.unused);
            self.record(&fields, run(&fields)?);
        }
        Ok(self.best())
    }

    fn record(&mut self, fields: &[PrimeField], images: Vec<Option<Image>>) {
        for (&field, image) in fields.iter().zip(images) {
            let Some(Image { shape, residues }) = image else { continue };
            match self.groups[1..].iter_mut().find(|group| group.shape == shape) {
                Some(group) => {
                    group.fields.push(field);
                    group.images.push(residues);
                }
                None => self.groups.push(Group { shape, fields: vec![field], images: vec![residues] }),
            }
        }
    }
}
