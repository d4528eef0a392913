//! One sentence on why the coarse space is what it is.

use super::Analysis;
use crate::feti::Scaling;
use crate::notation::{counted, number};
use crate::scene::Coarse;

/// ρ counts as jumping where it changes by more than this factor.
const JUMP: f64 = 10.0;

pub fn explain(analysis: &Analysis) -> String {
    let (model, solver) = (&analysis.model, &analysis.model.scene.solver);
    let Some((_, worst)) = analysis.worst_edge() else {
        return match model.layout.interface.multipliers {
            0 => "No DOF is dual, so there are no multipliers, and FETI-DP is a direct solve.".to_owned(),
            _ => format!("The coarse space is fixed: {}.", solver.coarse.label()),
        };
    };
    let (tol, worst_text, scaling) = (number(solver.threshold), number(worst), scaling_name(solver.scaling));
    let above = |edge: usize| analysis.eigenvalues(edge).iter().filter(|&&value| value >= solver.threshold).count();
    let bad_edges: Vec<usize> = (0..analysis.edges.len()).filter(|&edge| above(edge) > 0).collect();
    let reaching: usize = bad_edges.iter().map(|&edge| above(edge)).sum();
    let contrast = model.rho.contrast();

    if bad_edges.is_empty() {
        let reason = if contrast <= JUMP {
            "ρ has no jumps to speak of".to_owned()
        } else if model.rho.ranges.iter().all(|[least, largest]| largest / least <= JUMP)
            && solver.scaling != Scaling::Multiplicity
        {
            format!("ρ jumps only between subdomains, and {scaling} absorbs such jumps")
        } else {
            format!("No region of large ρ links parts of the interface that the vertices and {scaling} leave loose")
        };
        return format!(
            "{reason}: the largest edge eigenvalue, {worst_text}, is below TOL\u{a0}=\u{a0}{tol}, so no adaptive constraint is needed."
        );
    }
    let edges = counted(bad_edges.len(), "edge");
    let lopsided = bad_edges.iter().filter(|&&edge| jumps_across(analysis, edge)).count();
    let reason = if contrast <= JUMP || worst < JUMP {
        format!("TOL is so low that even the harmless modes of {edges} count")
    } else if solver.scaling == Scaling::Multiplicity && 2 * lopsided > bad_edges.len() {
        format!(
            "Multiplicity scaling weights both sides equally, although ρ jumps by up to {} across {}",
            number(contrast),
            counted(lopsided, "edge")
        )
    } else {
        format!(
            "On {edges}, regions of large ρ can move apart cheaply, which neither the vertices nor {scaling} prevent"
        )
    };
    let found = format!(
        "{} up to {worst_text} reach{} TOL\u{a0}=\u{a0}{tol}",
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
