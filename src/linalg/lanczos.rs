//! The Lanczos matrix that PCG builds on the side, and its eigenvalues.

/// T with T_kk = 1/α_k + β_k/α_{k−1} and T_{k−1,k} = √β_k/α_{k−1}, from PCG's step lengths α and
/// direction weights β. Its eigenvalues approach those of M⁻¹A, the extreme ones first.
#[derive(Clone, Debug, Default)]
pub struct Tridiagonal {
    /// (α_k, β_k), with β₀ = 0.
    steps: Vec<(f64, f64)>,
}

impl Tridiagonal {
    pub fn push(&mut self, alpha: f64, beta: f64) {
        self.steps.push((alpha, beta));
    }

    pub fn size(&self) -> usize {
        self.steps.len()
    }

    /// The eigenvalue with this index, counted from the smallest, by bisection of its logarithm.
    pub fn eigenvalue(&self, index: usize) -> f64 {
        let (mut low, mut high) = (1e-150_f64, 1e150_f64);
        for _ in 0..64 {
            let middle = (low * high).sqrt();
            if self.count_below(middle) > index { high = middle } else { low = middle }
        }
        high
    }

    /// By Sylvester's law, T − σI has as many negative pivots as T has eigenvalues below σ. Pivot k
    /// is 1/α_k + s_k; the recurrence for s avoids forming T, and so keeps small eigenvalues accurate.
    fn count_below(&self, shift: f64) -> usize {
        let (mut negative, mut carried) = (0, 0.0);
        for &(alpha, beta) in &self.steps {
            let s = beta * carried - shift;
            let pivot = 1.0 / alpha + s;
            negative += usize::from(pivot <= 0.0);
            carried = s / (alpha * if pivot == 0.0 { -f64::EPSILON / alpha } else { pivot });
        }
        negative
    }
}
