use super::*;
use std::f64::consts::PI;

fn value(text: &str) -> f64 {
    Formula::parse(text, POSITION).unwrap().at(&[3.0, 0.5])
}

fn mistake(text: &str) -> Mistake {
    Formula::parse(text, POSITION).unwrap_err()
}

#[test]
fn precedence_is_the_usual_one() {
    let cases = [
        ("-x^2", -9.0),
        ("2^3^2", 512.0),
        ("2^-1", 0.5),
        ("-2^-2*4", -1.0),
        ("1-2-3", -4.0),
        ("8/2/2", 2.0),
        ("1+2*x", 7.0),
        ("(1+2)*x", 9.0),
        ("1e-3*1E3 + .5", 1.5),
        ("x.^2 .* y", 4.5),
        ("x**2", 9.0),
        ("2.^x", 8.0),
        ("1 + 1 < x", 1.0),
        ("x > 2 && y > 1 || y == 0.5", 1.0),
        ("0 < x < 2", 0.0),
        ("0.4 <= y <= 0.6", 1.0),
        ("!(x != 3)", 1.0),
        ("if(x < 0, log(x - 9), max(x, 7))", 7.0),
        ("mod(-1, x)", 2.0),
        ("π − pi", 0.0),
    ];
    for (text, expected) in cases {
        assert_eq!(value(text), expected, "{text}");
    }
    assert!((value("2*pi^2*sin(pi*y)") - 2.0 * PI * PI).abs() < 1e-14);
}

#[test]
fn a_product_needs_no_sign_unless_it_could_be_read_in_two_ways() {
    let same = [
        ("5x", "5*x"),
        ("2pi x", "2*pi*x"),
        ("20 sin(pi y)", "20*sin(pi*y)"),
        ("2pi^2sin(pi y)cos(x)", "2*pi^2*sin(pi*y)*cos(x)"),
        ("x(1 - x)y(1 + y)", "x*(1-x)*y*(1+y)"),
        ("-2x^2 + 3xy^2", "-2*x^2+3*x*y^2"),
        ("x^2y", "(x^2)*y"),
        ("2x/3", "2*x/3"),
        ("1/2 + 2x", "0.5+2*x"),
        ("2e^x + 3exp(y) + 1e2x", "2*e^x+3*exp(y)+100*x"),
    ];
    for (short, long) in same {
        assert_eq!(value(short), value(long), "{short}");
    }
    for text in ["1/2x", "1/2 pi", "e^2x", "e^-2x"] {
        assert!(mistake(text).message.contains("two ways"), "{text}");
    }
    for text in ["1e", "1e-", "2e-x"] {
        assert!(mistake(text).message.contains("exponent"), "{text}");
    }
}

#[test]
fn mistakes_are_located() {
    assert_eq!(mistake("1 + sinn(x)").span, 4..8);
    assert!(mistake("1 + sinn(x)").message.contains("`sin`"));
    assert_eq!(mistake("x 2").span, 2..3);
    assert_eq!(mistake("sin(x").span, 3..4);
    assert_eq!(mistake("π * $").span, 4..5);
    assert!(mistake("max(1)").message.contains("2 arguments"));
    assert!(mistake("0,5").message.contains("decimal point"));
    assert!(mistake("").message.contains("empty"));
}

#[test]
fn deep_and_long_formulas_are_refused() {
    assert!(mistake(&format!("{}x{}", "(".repeat(100), ")".repeat(100))).message.contains("limit"));
    assert!(mistake(&"-".repeat(500)).message.contains("limit"));
    assert!(mistake(&"x+".repeat(5000)).message.contains("limit"));
    assert_eq!(value(&format!("{}x", "x+".repeat(990))), 991.0 * 3.0);
}

proptest::proptest! {
    #![proptest_config(crate::study::tests::seeded(2000))]

    #[test]
    fn any_text_is_a_formula_or_has_a_mistake_within_it(text in "([0-9xye(),.^*/+<>=!&| -]|sin|max|if|π|−|≤|é){0,16}") {
        match Formula::parse(&text, POSITION) {
            Ok(formula) => assert_eq!(formula.at(&[3.0, 0.5]).to_bits(), value(&format!("({text})")).to_bits()),
            Err(mistake) => assert!(mistake.span.start <= text.chars().count()),
        }
    }
}

/// The values are mpmath's, from 300 bits.
#[test]
fn functions_are_correctly_rounded_and_so_alike_on_all_platforms() {
    let cases = [
        ("sin(pi)", 1.2246467991473532e-16),
        ("cos(pi/2)", 6.123233995736766e-17),
        ("tan(1.3)", 3.6021024479679786),
        ("asin(0.3)", 0.3046926540153975),
        ("acos(0.3)", 1.2661036727794992),
        ("atan(0.3)", 0.2914567944778671),
        ("sinh(0.7)", 0.7585837018395335),
        ("cosh(0.7)", 1.255169005630943),
        ("tanh(0.7)", 0.6043677771171635),
        ("exp(0.7)", 2.0137527074704766),
        ("log(0.7)", -0.35667494393873245),
        ("log2(0.7)", -0.5145731728297583),
        ("log10(0.7)", -0.1549019599857432),
        ("atan2(0.3, -0.7)", 2.7367008673047097),
        ("hypot(0.3, 0.7)", 0.7615773105863908),
        ("0.3^0.7", 0.4305116202499342),
    ];
    for (text, expected) in cases {
        assert_eq!(value(text), expected, "{text}");
    }
}
