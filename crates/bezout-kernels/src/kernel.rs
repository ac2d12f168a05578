//! The choice of instruction set.

use std::sync::LazyLock;

/// The environment variable that forces a kernel by its name.
pub const KERNEL_VARIABLE: &str = "BEZOUT_KERNEL";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx512Ifma,
    #[cfg(target_arch = "aarch64")]
    Neon,
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    Simd128,
}

/// An instruction set. Holding one proves that this CPU has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel(Level);

impl Kernel {
    /// Plain Rust, which runs everywhere.
    pub const PORTABLE: Self = Self(Level::Portable);

    /// The kernels that this CPU runs, slowest first.
    pub fn available() -> Vec<Self> {
        let kernels = std::iter::once(Self::PORTABLE);
        #[cfg(target_arch = "x86_64")]
        let kernels = {
            use std::arch::is_x86_feature_detected as has;
            let steps = [
                (Level::Avx2, has!("avx2") && has!("fma") && has!("bmi2")),
                (Level::Avx512, has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl")),
                (Level::Avx512Ifma, has!("avx512ifma") && has!("avx512vnni")),
            ];
            kernels.chain(steps.into_iter().take_while(|step| step.1).map(|step| Self(step.0)))
        };
        #[cfg(target_arch = "aarch64")]
        let kernels = kernels.chain([Self(Level::Neon)]);
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        let kernels = kernels.chain([Self(Level::Simd128)]);
        kernels.collect()
    }

    /// The kernel that [`KERNEL_VARIABLE`] names, or the fastest if it is not set.
    pub fn requested() -> Result<Self, String> {
        let kernels = Self::available();
        let Some(name) = std::env::var_os(KERNEL_VARIABLE).filter(|name| !name.is_empty()) else {
            return Ok(kernels[kernels.len() - 1]);
        };
        kernels.iter().copied().find(|kernel| name.eq_ignore_ascii_case(kernel.name())).ok_or_else(|| {
            let names: Vec<_> = kernels.iter().map(|kernel| kernel.name()).collect();
            format!("{KERNEL_VARIABLE} is {name:?}, but this CPU has only the kernels {}", names.join(", "))
        })
    }

    /// The kernel of this process: the requested one, or the portable one if the request cannot be met.
    #[inline]
    pub fn current() -> Self {
        static CURRENT: LazyLock<Kernel> = LazyLock::new(|| Kernel::requested().unwrap_or(Kernel::PORTABLE));
        *CURRENT
    }

    /// The name that [`KERNEL_VARIABLE`] takes.
    pub fn name(self) -> &'static str {
        match self.0 {
            Level::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => "avx2",
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => "avx512",
            #[cfg(target_arch = "x86_64")]
            Level::Avx512Ifma => "avx512-ifma",
            #[cfg(target_arch = "aarch64")]
            Level::Neon => "neon",
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Level::Simd128 => "simd128",
        }
    }

    /// Whether `mul_add` is one instruction, and not a slow call.
    pub(crate) fn fuses(self) -> bool {
        self != Self::PORTABLE && !cfg!(target_arch = "wasm32")
    }

    pub(crate) fn level(self) -> Level {
        self.0
    }

    /// Runs `work` compiled for this instruction set. It must be marked `#[inline(always)]` to gain anything.
    #[inline(always)]
    pub fn vectorize<T>(self, work: impl FnOnce() -> T) -> T {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `available` made this kernel after detecting these features.
            Level::Avx2 => unsafe { with_avx2(work) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `available` made this kernel after detecting these features.
            Level::Avx512 | Level::Avx512Ifma => unsafe { with_avx512(work) },
            // Elsewhere the vector unit is a part of the target.
            _ => work(),
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi2")]
fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi2,avx512f,avx512bw,avx512dq,avx512vl")]
fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
    work()
}
