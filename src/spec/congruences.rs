//! Reads a system of congruences: a list of mappings with `remainder` and `modulo`.

use serde::Serialize;

use super::{Context, Input, Node};
use crate::algebra::Poly;
use crate::flaw::{Flaw, gather};

const KEYS: [&str; 2] = ["remainder", "modulo"];
const MAX_CONGRUENCES: usize = 32;
const HINT: &str =
    "write each congruence as `- {remainder: x + 1, modulo: x^2 + x + 1}` or `- y = 2 (mod 3)`";

/// y ≡ `remainder` (mod `modulo`).
#[derive(Clone, Debug, Serialize)]
pub struct Residue {
    pub remainder: Poly,
    pub modulo: Modulus,
}

/// A polynomial, or over Z an integer, that arithmetic can be done modulo.
#[derive(Clone, Debug, Serialize)]
pub struct Modulus(pub Poly);

impl Input for Modulus {
    const FORM: &'static str = "a polynomial, or over Z an integer";

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        let (modulus, ring) = (Poly::read(node, context)?, &context.over);
        let (lead, for_integers) = (modulus.lead(), "to work modulo an integer, use `over: Z`");
        let (message, hint) = if modulus.is_zero() {
            let hint =
                if ring.size().is_some() { for_integers } else { "use one that is not zero" };
            (format!("this modulus is zero over {ring}"), hint)
        } else if modulus.degree() == 0 && !modulus.is_integer() {
            (format!("a modulus over {ring} cannot be a constant"), for_integers)
        } else if ring.size().is_some() && lead.inverse().is_none() {
            let message = format!("the leading coefficient {lead} is not a unit of {ring}");
            (message, "use a modulus whose leading coefficient is a unit, or work over a field")
        } else {
            return Ok(Self(modulus));
        };
        Err(node.flaw(message, hint).into())
    }
}

impl Input for Vec<Residue> {
    const FORM: &'static str = "a list of mappings, each with `remainder` and `modulo`";

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        let items = match node {
            Node::List(_, items) if !items.is_empty() => items.clone(),
            Node::Scalar(_) => node.items("a list of congruences")?,
            _ => return Err(node.flaw("expected a list of congruences", HINT).into()),
        };
        if items.len() > MAX_CONGRUENCES {
            let message = format!("this system is over the limit of {MAX_CONGRUENCES} congruences");
            return Err(node.flaw(message, "use a smaller system").into());
        }
        gather(items.iter().map(|item: &Node| residue(item, context)))
    }
}

/// The mapping for `y ≡ 2 (mod 3)`.
fn as_written(node: &Node) -> Option<Node> {
    let whole = node.formula("").ok()?.unpunctuated().trimmed(|text| {
        text.split_once('=')
            .map_or(text, |(name, rest)| if name.trim().len() == 1 { rest } else { text })
    });
    let [remainder, modulo] = &whole.split(&["mod"])[..] else {
        return None;
    };
    let is_bracketed = remainder.text.ends_with('(');
    let remainder = remainder.trimmed(|text| text.trim_end_matches('('));
    let modulo =
        modulo.trimmed(|text| text.strip_suffix(')').filter(|_| is_bracketed).unwrap_or(text));
    Some(Node::made_mapping(
        KEYS.into_iter().zip([remainder, modulo].map(Node::Scalar)),
        node.span(),
    ))
}

fn residue(node: &Node, context: &Context) -> Result<Residue, Vec<Flaw>> {
    let written = as_written(node);
    let Node::Map(mapping) = written.as_ref().unwrap_or(node) else {
        return Err(node.flaw("expected a mapping with `remainder` and `modulo`", HINT).into());
    };
    let flaws = mapping.check_keys(&KEYS);
    if !flaws.is_empty() {
        return Err(flaws);
    }
    let get = |key: &str| -> Result<&Node, Vec<Flaw>> {
        let missing = || node.flaw(format!("this congruence needs `{key}`"), HINT).into();
        mapping.get(key).ok_or_else(missing)
    };
    let remainder = get("remainder").and_then(|node: &Node| Poly::read(node, context));
    match (remainder, get("modulo").and_then(|node: &Node| Modulus::read(node, context))) {
        (Ok(remainder), Ok(modulo)) => Ok(Residue { remainder, modulo }),
        (remainder, modulo) => {
            Err(remainder.err().into_iter().chain(modulo.err()).flatten().collect())
        }
    }
}
