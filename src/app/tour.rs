//! A short guided tour for each example. Each step sets the window up for what it says.

use super::{App, theme};
use crate::feti::{PreconditionerKind, Scaling};
use crate::figure::{Extension, Focus, View};
use crate::mesh::Point;
use crate::scene::{Coarse, Disabled, EXAMPLES, Scene, SolverSpec};
use crate::study::Parameter;
use eframe::egui::{Align, Button, Frame, Layout, RichText, Ui};

struct Step {
    text: &'static str,
    view: View,
    surface: bool,
    /// Changes the example's solver and the usual focus.
    prepare: fn(&mut SolverSpec, &mut Focus),
}

const fn flat(view: View, text: &'static str) -> Step {
    Step { text, view, surface: false, prepare: |_, _| () }
}

const fn surface(view: View, text: &'static str) -> Step {
    Step { surface: true, ..flat(view, text) }
}

const POISSON: &[Step] = &[
    flat(
        View::Decomposition,
        "25 subdomains share 16 primal vertices. Along the 40 edges, Lagrange multipliers λ will tie the subdomains together.",
    ),
    Step {
        prepare: |_, focus| focus.iterates = vec![0],
        ..surface(
            View::Iterate,
            "With λ = 0 the subdomains hang together at the vertices only. Press Play, and watch PCG close the jumps.",
        )
    },
    Step {
        prepare: |solver, _| solver.preconditioner = PreconditionerKind::Dirichlet,
        ..flat(
            View::Spectrum,
            "The Dirichlet preconditioner is on now. The spectrum of M⁻¹F starts at 1 and clusters there. Switch it off at the left to compare.",
        )
    },
    flat(
        View::Comparison,
        "All solvers on the same problem. This table answers the exercise; Export figure writes it for LaTeX.",
    ),
    Step {
        prepare: |solver, focus| {
            (solver.preconditioner, focus.sweep) = (PreconditionerKind::Dirichlet, Parameter::Cells.usual_sweep())
        },
        ..flat(View::Sweep, "With the preconditioner, κ grows only like (1 + log H/h)².")
    },
];

const HARMONIC: &[Step] = &[
    Step {
        prepare: |_, focus| focus.extension = Extension::All,
        ..flat(
            View::Extension,
            "θ is 1 on one edge and 0 on the rest of the interface. Extended by zero it has much energy; extended harmonically, the least.",
        )
    },
    Step {
        prepare: |_, focus| (focus.picks, focus.only) = (vec![Point::new(0.333, 0.667)], Some(4)),
        ..surface(
            View::Extension,
            "The harmonic extension of a vertex, on the floating subdomain Ω₅. Drag to turn it; click an edge to extend that.",
        )
    },
    surface(
        View::Minimality,
        "Drag up or down inside a subdomain. Any bump raises the energy: that is the minimality of the harmonic extension.",
    ),
    flat(
        View::PartitionOfUnity,
        "All θ sum to 1 on the interface, so on Ω₅ their extensions sum to the constant 1, whose energy is 0.",
    ),
    flat(
        View::Product,
        "The product of θ and a linear v is quadratic on an element, so it is no finite element function.",
    ),
];

const JUMPS: &[Step] = &[
    flat(
        View::Coefficient,
        "ρ is constant in each subdomain. ρ-scaling lets the softer side give way, so no edge needs a constraint.",
    ),
    Step {
        prepare: |solver, _| solver.scaling = Scaling::Multiplicity,
        ..flat(
            View::Edges,
            "Multiplicity scaling weights both sides by ½. On each edge across which ρ jumps, every eigenvalue is now huge.",
        )
    },
    Step {
        prepare: |solver, _| (solver.scaling, solver.coarse) = (Scaling::Multiplicity, Coarse::Vertices),
        ..flat(
            View::Spectrum,
            "Without the constraints, these eigenvalues appear in the spectrum of M⁻¹F, and PCG has to find them one by one.",
        )
    },
];

const CHANNEL: &[Step] = &[
    flat(
        View::Coefficient,
        "A channel of large ρ crosses two edges, and each gets one constraint. Paint another one. It must reach two edges of a subdomain to do harm.",
    ),
    surface(
        View::Edge,
        "This is why: the two parts of the channel can move apart at almost no cost, but closing their jump costs much.",
    ),
    Step {
        prepare: |solver, _| solver.disabled = vec![Disabled { edge: 4, mode: 1 }],
        ..flat(
            View::Edge,
            "This constraint is now switched off, and κ has jumped to about its eigenvalue. Tick the box above to bring it back.",
        )
    },
    flat(
        View::Sweep,
        "With the vertices alone, κ grows with the contrast. With adaptive constraints it stays below about TOL.",
    ),
];

const RANDOM: &[Step] = &[
    flat(
        View::Coefficient,
        "Clusters of large ρ touch the edges in many places. Drag the TOL line at the right, and trade constraints for iterations.",
    ),
    flat(
        View::Edges,
        "Click an edge to see its eigenmodes. Each large eigenvalue belongs to a cluster that the vertices do not hold.",
    ),
    Step {
        prepare: |solver, _| solver.scaling = Scaling::Deluxe,
        ..flat(
            View::EdgeEigenvalues,
            "Deluxe scaling makes the edge eigenvalues as small as a scaling can, so far fewer reach TOL.",
        )
    },
    flat(
        View::Comparison,
        "Compare the Dirichlet preconditioner alone with deflation. File ▸ Write a report collects all that the exercise asks for.",
    ),
];

/// In the order of the examples.
const TOURS: [&[Step]; EXAMPLES.len()] = [POISSON, HARMONIC, JUMPS, CHANNEL, RANDOM];

#[derive(Clone, Copy)]
pub struct Progress {
    example: usize,
    step: usize,
}

impl App {
    pub(super) fn go_to_step(&mut self, example: usize, step: usize) {
        let Step { view, surface, prepare, .. } = TOURS[example][step];
        let was_saved = !self.document.has_unsaved_work();
        self.focus.reset();
        self.document.scene.solver = Scene::example(EXAMPLES[example].0).unwrap_or_default().solver;
        prepare(&mut self.document.scene.solver, &mut self.focus);
        if was_saved && self.document.path.is_none() {
            // The tour's own changes are no work of the user's.
            self.document.saved = Some(self.document.scene.clone());
        }
        (self.view, self.look.surface, self.playing, self.tour) =
            (view, surface, None, Some(Progress { example, step }));
    }

    pub(super) fn tour_card(&mut self, ui: &mut Ui) {
        let Some(Progress { example, step }) = self.tour else { return };
        let steps = TOURS[example];
        Frame::new().fill(ui.visuals().selection.bg_fill.gamma_multiply(0.45)).corner_radius(6).inner_margin(8).show(
            ui,
            |ui| {
                ui.horizontal(|ui| {
                    ui.label(
                        RichText::new(format!("Tour: {}, step {} of {}", EXAMPLES[example].0, step + 1, steps.len()))
                            .font(theme::bold(12.5)),
                    );
                    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                        if ui.button("End the tour").clicked() {
                            self.tour = None;
                        }
                        if ui.add_enabled(step + 1 < steps.len(), Button::new("Next")).clicked() {
                            self.go_to_step(example, step + 1);
                        }
                        if ui.add_enabled(step > 0, Button::new("Back")).clicked() {
                            self.go_to_step(example, step - 1);
                        }
                    });
                });
                ui.label(steps[step].text);
            },
        );
    }
}
