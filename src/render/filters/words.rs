//! Filters for sentences.

use tera::{Kwargs, Map, State, TeraResult, Value};

use super::item::each_as_tex;
use super::{expected, inspect};

const SMALL_NUMBERS: [&str; 11] =
    ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/// "no errors", "one error", "12 errors". A list counts as its length.
pub fn count(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let number = value.as_u64().or_else(|| value.as_array().map(|items| items.len() as u64));
    let number = number.ok_or_else(|| expected("a count or a list", value))?;
    let numeral =
        SMALL_NUMBERS.get(number as usize).map_or(number.to_string(), |&word| word.to_owned());
    let noun = match (options.get::<&str>("of")?, options.get::<&str>("plural")?) {
        (None, _) => return Ok(numeral.into()),
        (Some(noun), _) if number == 1 => noun.to_owned(),
        (Some(noun), plural) => plural.map_or(format!("{noun}s"), str::to_owned),
    };
    Ok(format!("{numeral} {noun}").into())
}

/// "$a$, $b$ and $c$". With `math=false` the items are words.
pub fn listing(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let dollar = if options.get("math")?.unwrap_or(true) { "$" } else { "" };
    let shown = each_as_tex(value, options)?.into_iter().map(|tex| [dollar, &tex, dollar].concat());
    Ok(match &shown.collect::<Vec<String>>()[..] {
        [rest @ .., last] if !rest.is_empty() => {
            format!("{} {} {last}", rest.join(", "), options.get("joint")?.unwrap_or("and"))
        }
        few => few.concat(),
    }
    .into())
}

pub fn text(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    Ok(markdown_safe(&value.to_string()).into())
}

/// Text from a spec, with nothing left in it that could be read as markup.
pub fn markdown_safe(text: &str) -> String {
    let escape = |c: char| match c {
        '\n' => " ".to_owned(),
        _ if c.is_ascii_punctuation() => format!("&#{};", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// Cuts a list of more than `most` items to its first and last, unless the detail is full.
/// In place of the others stands `{gap: their number}`, or the value of `gap` if one is given.
pub fn abridge(value: &Value, options: Kwargs, state: &State<'_>) -> TeraResult<Value> {
    let missing = || {
        tera::Error::message(
            "`abridge` needs `detail`: add `@detail` to this component's arguments",
        )
    };
    let detail: String = state.get("detail")?.ok_or_else(missing)?;
    let most = options.must_get::<usize>("most")?;
    let mut items =
        value.as_array().map_or_else(|| inspect::presented(value), |all| Ok(all.to_vec()))?;
    if detail != "full" && items.len() > most.max(3) {
        let kept = options.get::<usize>("keep")?.unwrap_or(most / 2).clamp(2, most.max(3) - 1);
        let cut = kept - kept.div_ceil(4)..items.len() - kept.div_ceil(4);
        let gap = options
            .get::<Value>("gap")?
            .unwrap_or_else(|| Map::from_iter([("gap".into(), cut.len().into())]).into());
        items.splice(cut, [gap]);
    }
    Ok(items.into())
}
