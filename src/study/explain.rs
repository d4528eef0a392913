//! One sentence on why the coarse space is what it is.

use super::Analysis;
use crate::feti::Scaling;
use crate::notation::{counted, number};
use crate::scene::Coarse;

/// ρ counts as jumping where it changes by more than this factor.
const JUMP: f64 = 10.0;
/// Edge eigenvalues below this occur for a constant ρ on well-shaped subdomains too.
const HARMLESS: f64 = 10.0;

pub fn explain(analysis: &Analysis) -> String {
    let (model, solver) = (&analysis.model, &analysis.model.scene.solver);
    let Some((_, worst)) = analysis.worst_edge() else {
        return match model.layout.interface.multipliers {
            0 => "No DOF is dual, so there are no multipliers, and FETI-DP is a direct solve.".to_owned(),
            _ => format!("The coarse space is fixed: {}.", solver.coarse.label()),
        };
    };
    let (tol, worst_text) = (format!("TOL\u{a0}=\u{a0}{}", number(solver.threshold)), number(worst));
    let above = |edge: usize| analysis.eigenvalues(edge).iter().filter(|&&value| value >= solver.threshold).count();
    let reaching: usize = (0..analysis.edges.len()).map(above).sum();
    if worst < HARMLESS && reaching == 0 {
        let reason = reason_for_calm(analysis);
        return format!(
            "{reason}: the largest edge eigenvalue, {worst_text}, is below {tol}, so no adaptive constraint is needed."
        );
    }
    let reason = reason_for_large_eigenvalues(analysis);
    if reaching == 0 {
        return format!(
            "{reason}. The largest edge eigenvalue, {worst_text}, is still below {tol}, so no constraint is added."
        );
    }
    let found = format!(
        "{} up to {worst_text} reach{} {tol}",
        counted(reaching, "eigenvalue"),
        if reaching == 1 { "es" } else { "" }
    );
    let outcome = match solver.coarse {
        Coarse::Adaptive if analysis.constraints() < reaching => {
            format!("with {} switched off by hand", counted(reaching - analysis.constraints(), "constraint"))
        }
        Coarse::Adaptive => "and each becomes a constraint".to_owned(),
        Coarse::Vertices => "but the coarse space has only the vertices".to_owned(),
        Coarse::Edges | Coarse::WeightedEdges => "but the coarse space has just one average per edge".to_owned(),
    };
    format!("{reason}: {found}, {outcome}.")
}

fn reason_for_calm(analysis: &Analysis) -> String {
    let (rho, scaling) = (&analysis.model.rho, analysis.model.scene.solver.scaling);
    if rho.contrast() <= JUMP {
        "ρ has no jumps to speak of".to_owned()
    } else if rho.ranges.iter().all(|[least, largest]| largest / least <= JUMP) && scaling != Scaling::Multiplicity {
        format!("ρ jumps only between subdomains, and {} absorbs such jumps", scaling_name(scaling))
    } else {
        format!("The vertices and {} keep all regions of large ρ from moving apart", scaling_name(scaling))
    }
}

fn reason_for_large_eigenvalues(analysis: &Analysis) -> String {
    let (model, scaling) = (&analysis.model, analysis.model.scene.solver.scaling);
    let large: Vec<usize> =
        (0..analysis.edges.len()).filter(|&edge| analysis.eigenvalues(edge)[0] >= HARMLESS).collect();
    let has_jumps = |edge: &&usize| {
        let [[a, b], [c, d]] = model.layout.interface.edges[**edge].subdomains.map(|i| model.rho.ranges[i]);
        b.max(d) / a.min(c) > JUMP
    };
    let (rough, lopsided) =
        (large.iter().filter(has_jumps).count(), large.iter().filter(|&&edge| jumps_across(analysis, edge)).count());
    if large.is_empty() {
        "TOL is so low that even harmless modes count".to_owned()
    } else if 2 * rough < large.len() {
        format!(
            "On {}, it is the shape of the subdomains, not ρ, that lets them move apart cheaply",
            counted(large.len() - rough, "edge")
        )
    } else if scaling == Scaling::Multiplicity && 2 * lopsided > large.len() {
        let (contrast, edges) = (number(model.rho.contrast()), counted(lopsided, "edge"));
        format!("Multiplicity scaling weights both sides equally, although ρ jumps by up to {contrast} across {edges}")
    } else {
        let (edges, scaling) = (counted(rough, "edge"), scaling_name(scaling));
        format!(
            "On {edges}, regions of large ρ can move apart cheaply, which neither the vertices nor {scaling} prevent"
        )
    }
}

fn scaling_name(scaling: Scaling) -> String {
    format!("{}{}scaling", scaling.label(), if scaling == Scaling::Rho { "-" } else { " " })
}

/// Whether the two sides' ρ differ much at some DOF of the edge.
fn jumps_across(analysis: &Analysis, edge: usize) -> bool {
    let edge = &analysis.model.layout.interface.edges[edge];
    let [i, j] =
        [0, 1].map(|side| &analysis.subdomains[edge.subdomains[side]].rho.as_slice()[edge.local[side].clone()]);
    i.iter().zip(j).any(|(a, b)| (a / b).max(b / a) > JUMP)
}
