//! The parser for formulas.
//!
//! ```text
//! equation = sum "=" sum
//! sum      = ["+" | "-"] product (("+" | "-") product)*
//! product  = power (("*" | "/" | nothing) power)*
//! power    = "-" power | atom ["^" ["-"] atom]
//! atom     = number | letter | "(" sum ")" | "\frac" atom atom | function atom
//! ```
//!
//! Products go from left to right, so `1/2 x` is half of x.

use std::ops::Range;

use super::lexer::{Function, Spanned, Token, tokens};
use crate::algebra::Ring;
use crate::flaw::Flaw;
use crate::spec::limits;

#[derive(Clone, Debug)]
pub struct Expr {
    pub form: Form,
    pub span: Range<usize>,
}

/// Sums and products are flat, so a long polynomial makes no deep tree.
#[derive(Clone, Debug)]
pub enum Form {
    Number(String),
    Letter(char, String),
    /// Each term, with whether it is subtracted.
    Sum(Vec<(bool, Expr)>),
    /// Each factor, with whether it divides.
    Product(Vec<(bool, Expr)>),
    Power(Box<Expr>, Box<Expr>),
    Call(Function, Box<Expr>),
}

impl Expr {
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        let mut parser = Parser::new(text)?;
        let sum = parser.sum()?;
        parser.finish().map(|()| sum)
    }

    /// As `parse`, but with the care that some spellings need in this ring.
    pub fn parse_in(text: &str, ring: &Ring) -> Result<Self, Flaw> {
        let is_byte = |&(at, _): &(usize, &str)| {
            let is_argument =
                text[..at].trim_end().ends_with(|c: char| "^_}".contains(c) || c.is_alphabetic());
            !is_argument
                && matches!(text.as_bytes()[at..], [_, high, low, b'}', ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit())
        };
        if let Some((at, _)) =
            text.match_indices('{').find(is_byte).filter(|_| ring.size() == Some(256))
        {
            let message = format!(
                "`{}` is ambiguous: it may mean 0x{}",
                &text[at..at + 4],
                &text[at + 1..at + 3]
            );
            return Err(Flaw::new(
                at..at + 4,
                message,
                "write `0x` before hex, and decimal without braces",
            ));
        }
        match text
            .split_once(['e', 'E'])
            .filter(|_| ring.size().is_none() && text.parse::<f64>().is_ok())
        {
            Some((mantissa, exponent)) => {
                let whole = |form: Form| Self { form, span: 0..text.len() };
                let part = |text: &str| Self::parse(text).map(|expr| whole(expr.form));
                let scale = whole(Form::Power(part("10")?.into(), part(exponent)?.into()));
                Ok(whole(Form::Product(vec![(false, part(mantissa)?), (false, scale)])))
            }
            None => Self::parse(text),
        }
    }

    /// The two sides of an equation.
    pub fn parse_equation(text: &str) -> Result<(Self, Self), Flaw> {
        let mut parser = Parser::new(text)?;
        let left = parser.sum()?;
        if !parser.eat('=') {
            parser.finish()?;
            return Err(Flaw::new(
                0..text.len(),
                "this equation has no `=`",
                "write it as in `x + 2y = 3`",
            ));
        }
        let right = parser.sum()?;
        parser.finish().map(|()| (left, right))
    }

    /// Whether it holds a letter that passes the test.
    pub fn mentions(&self, test: &impl Fn(char) -> bool) -> bool {
        match &self.form {
            Form::Number(_) => false,
            Form::Letter(letter, _) => test(*letter),
            Form::Sum(parts) | Form::Product(parts) => {
                parts.iter().any(|(_, part)| part.mentions(test))
            }
            Form::Power(inner, _) | Form::Call(_, inner) => inner.mentions(test),
        }
    }

    pub fn flaw(&self, message: impl Into<String>, hint: impl Into<String>) -> Flaw {
        Flaw::new(self.span.clone(), message, hint)
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Spanned>,
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Self, Flaw> {
        Ok(Self { text, tokens: tokens(text)?, at: 0, depth: 0 })
    }

    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|(token, _)| token)
    }

    fn eat(&mut self, sign: char) -> bool {
        let found = self.peek() == Some(&Token::Sign(sign));
        self.at += usize::from(found);
        found
    }

    /// The span of the next token, or of the last one at the end.
    fn span(&self) -> Range<usize> {
        self.tokens
            .get(self.at)
            .or(self.tokens.last())
            .map_or(0..self.text.len(), |(_, span)| span.clone())
    }

    fn since(&self, start: usize, form: Form) -> Expr {
        Expr { form, span: start..self.tokens[self.at - 1].1.end }
    }

    fn finish(&self) -> Result<(), Flaw> {
        let hint = match self.peek() {
            None => return Ok(()),
            Some(Token::Sign('=')) => "give the formula alone, without a name or a second `=`",
            Some(Token::Sign('^')) => {
                "use brackets for a power of a power, as in `x^(2^3)` or `(x^2)^3`"
            }
            Some(_) => "check that the brackets match",
        };
        Err(Flaw::new(self.span(), format!("unexpected `{}`", &self.text[self.span()]), hint))
    }

    fn sum(&mut self) -> Result<Expr, Flaw> {
        let start = self.span().start;
        let mut terms = vec![(!self.eat('+') && self.eat('-'), self.product()?)];
        while let Some(Token::Sign(sign @ ('+' | '-'))) = self.peek().cloned() {
            self.at += 1;
            terms.push((sign == '-', self.product()?));
        }
        Ok(self.gathered(start, terms, Form::Sum))
    }

    fn product(&mut self) -> Result<Expr, Flaw> {
        let start = self.span().start;
        let mut factors = vec![(false, self.power()?)];
        loop {
            let divides = self.eat('/');
            if !divides && !self.eat('*') {
                match self.peek() {
                    Some(
                        Token::Letter(..) | Token::Fraction | Token::Function(_) | Token::Sign('('),
                    ) => {}
                    Some(Token::Number(number)) => {
                        let before = &self.text[factors[factors.len() - 1].1.span.clone()];
                        let hint = match before.chars().all(char::is_alphabetic)
                            || before.ends_with(')')
                        {
                            true => format!(
                                "write `{before}^{number}` for a power, or `{before} * {number}` for a product"
                            ),
                            false => {
                                "put `+`, `*` or `^` before it, or close up the gap".to_owned()
                            }
                        };
                        return Err(Flaw::new(
                            self.span(),
                            format!("no operator stands before `{number}`"),
                            hint,
                        ));
                    }
                    _ => return Ok(self.gathered(start, factors, Form::Product)),
                }
            }
            factors.push((divides, self.power()?));
        }
    }

    fn gathered(
        &self,
        start: usize,
        mut items: Vec<(bool, Expr)>,
        form: fn(Vec<(bool, Expr)>) -> Form,
    ) -> Expr {
        match items[..] {
            [(false, _)] => items.remove(0).1,
            _ => self.since(start, form(items)),
        }
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Result<Expr, Flaw>) -> Result<Expr, Flaw> {
        let start = self.span().start;
        let term = (self.eat('-'), operand(self)?);
        Ok(self.gathered(start, vec![term], Form::Sum))
    }

    fn power(&mut self) -> Result<Expr, Flaw> {
        self.signed(|parser| {
            let start = parser.span().start;
            let base = parser.atom()?;
            if !parser.eat('^') {
                return Ok(base);
            }
            let exponent = parser.signed(Self::atom)?;
            Ok(parser.since(start, Form::Power(base.into(), exponent.into())))
        })
    }

    fn atom(&mut self) -> Result<Expr, Flaw> {
        let (span, token) = (self.span(), self.peek().cloned());
        self.at += 1;
        self.depth += 1;
        if self.depth > limits::BRACKET_DEPTH + 1 {
            let message =
                format!("brackets are nested beyond the limit of {} levels", limits::BRACKET_DEPTH);
            return Err(Flaw::new(span, message, "remove the brackets that are not needed"));
        }
        let form = match token {
            Some(Token::Number(number)) => Form::Number(number),
            Some(Token::Letter(letter, subscript)) => Form::Letter(letter, subscript),
            Some(Token::Function(function)) => Form::Call(function, self.atom()?.into()),
            Some(Token::Fraction) => {
                Form::Product(vec![(false, self.atom()?), (true, self.atom()?)])
            }
            Some(Token::Sign('(')) => {
                let inner = self.sum()?;
                if !self.eat(')') {
                    self.finish()?;
                    return Err(Flaw::new(
                        span,
                        "this bracket is never closed",
                        "add the closing bracket",
                    ));
                }
                inner.form
            }
            Some(Token::Sign(_)) => {
                let message = format!("expected a term, but found `{}`", &self.text[span.clone()]);
                return Err(Flaw::new(
                    span,
                    message,
                    "remove it, or put a number or a letter before it",
                ));
            }
            None => {
                return Err(Flaw::new(span, "the formula ends too soon", "add the missing term"));
            }
        };
        self.depth -= 1;
        Ok(self.since(span.start, form))
    }
}
