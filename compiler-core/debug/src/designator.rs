//! The value under the pointer in the editor: a variable, and any fields, indexes and `^` after it.
//!
//! Nothing is called, so looking changes nothing. An index is a sum of designators, numbers and characters.

use crate::protocol::Evaluated;
use crate::scene::Scene;
use crate::tables::{Kind, Notation, Routine, TypeIndex};
use crate::value::{Target, Value};

const HOVER_CHARACTERS: usize = 400;
const MOST_NESTED_INDEXES: usize = 16;

fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The longest end of `text` that has the shape of a designator.
fn last_designator(text: &str) -> &str {
    let mut depth = 0;
    let is_outside = |&(_, c): &(usize, char)| {
        depth += i32::from(c == ']') - i32::from(c == '[');
        depth < 0 || (depth == 0 && !is_in_name(c) && !matches!(c, '.' | '^' | '['))
    };
    let start = text.char_indices().rev().find(is_outside).map_or(0, |(index, c)| index + c.len_utf8());
    // In `1..Count` the dots select nothing.
    text[start..].rsplit("..").next().unwrap_or_default()
}

impl<'a> Scene<'a> {
    pub fn evaluate(&self, path: &str, line: u32, text: &str) -> Option<Evaluated> {
        let tables = self.now.tables;
        let is_around = |own: usize, (first, last)| tables.paths[own] == path && (first..=last).contains(&line);
        let mut routines: Vec<&Routine> = tables.routines.iter().filter(|it| is_around(it.path, it.lines)).collect();
        routines.sort_by_key(|routine| routine.lines.1 - routine.lines.0);
        let designator = last_designator(text);
        let mut parser = Parser { scene: self, routines, subjects: Vec::new(), rest: "" };
        // If a subject cannot be found, any name might be one of its fields.
        for with in tables.withs.iter().filter(|it| is_around(it.path, it.lines)) {
            let subject = parser.whole(&with.subject)?;
            parser.subjects.push(subject);
        }
        let value = parser.whole(designator)?;
        Some(Evaluated { designator: designator.to_owned(), text: self.now.text(value, HOVER_CHARACTERS) })
    }

    /// A field, or a property that reads one.
    pub fn member(&self, whole: Value, name: &str) -> Option<Value> {
        let whole = self.now.followed(whole);
        let members = self.now.members(whole)?;
        let field = members.properties.iter().chain(&members.fields).rfind(|it| it.name.eq_ignore_ascii_case(name))?;
        Some(whole.field(field))
    }
}

struct Parser<'a> {
    scene: &'a Scene<'a>,
    /// Those that the text lies in, the innermost first. A generic routine is here once for each specialisation.
    routines: Vec<&'a Routine>,
    /// Of the `with` statements that the text lies in, the innermost last.
    subjects: Vec<Value>,
    rest: &'a str,
}

fn find(variables: &[(&str, Value)], name: &str) -> Option<Value> {
    variables.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|&(_, value)| value)
}

impl<'a> Parser<'a> {
    fn eat(&mut self, sign: char) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start();
        let word;
        (word, self.rest) = rest.split_at(rest.find(|c| !is_in_name(c)).unwrap_or(rest.len()));
        word
    }

    fn whole(&mut self, text: &'a str) -> Option<Value> {
        self.rest = Some(text).filter(|text| text.matches('[').count() <= MOST_NESTED_INDEXES)?;
        self.designator().filter(|_| self.rest.is_empty())
    }

    fn designator(&mut self) -> Option<Value> {
        let (now, name) = (&self.scene.now, self.word());
        let field = self.subjects.iter().rev().find_map(|&subject| self.scene.member(subject, name));
        let mut value = field.or_else(|| self.variable(name))?;
        loop {
            if self.eat('.') {
                value = self.scene.member(value, self.word())?;
            } else if self.eat('^') {
                let Target::Value(target) = now.target(value)? else { return None };
                value = target;
            } else if self.eat('[') {
                value = self.element(now.followed(value))?;
                while self.eat(',') {
                    value = self.element(now.followed(value))?;
                }
                self.eat(']').then_some(())?;
            } else {
                return Some(value);
            }
        }
    }

    /// A routine that is not being run has no values, and its names still hide the globals.
    fn variable(&self, name: &str) -> Option<Value> {
        let scene = self.scene;
        let (outer, inner) = scene.stack.split_at((scene.selected + 1).min(scene.stack.len()));
        for routine in &self.routines {
            let is_call = |activation: &&_| {
                let called = scene.routine(activation);
                (called.path, called.lines) == (routine.path, routine.lines)
            };
            let Some(activation) = outer.iter().rfind(is_call).or_else(|| inner.iter().rfind(is_call)) else {
                let hides = |own: &str| own.eq_ignore_ascii_case(name) || own == "Self";
                if routine.variables.iter().any(|local| hides(&local.name)) {
                    return None;
                }
                continue;
            };
            let variables = scene.call_group(activation).variables;
            let own_name = routine.name.rsplit('.').next().is_some_and(|own| own.eq_ignore_ascii_case(name));
            let value = find(&variables, name).or_else(|| find(&variables, "Result").filter(|_| own_name));
            if let Some(value) = value.or_else(|| scene.member(find(&variables, "Self")?, name)) {
                return Some(value);
            }
        }
        let units = scene.unit_groups(self.routines.first().map_or(0, |routine| routine.unit));
        units.iter().find_map(|unit| find(&unit.variables, name))
    }

    fn element(&mut self, array: Value) -> Option<Value> {
        let now = &self.scene.now;
        let (index_type, low) = match *now.kind(array.ty) {
            Kind::Array { index, low, .. } => (Some(index), low),
            _ => (None, 0),
        };
        let position = u64::try_from(self.sum(index_type)? - i128::from(low)).ok()?;
        (position < now.elements(array)?.1).then(|| now.element(array, position))
    }

    fn sum(&mut self, ty: Option<TypeIndex>) -> Option<i128> {
        let mut sum = if self.rest.trim_start().starts_with('-') { 0 } else { self.term(ty)? };
        while let Some(sign) = ['+', '-'].into_iter().find(|&sign| self.eat(sign)) {
            sum += if sign == '+' { self.term(ty)? } else { -self.term(ty)? };
        }
        Some(sum)
    }

    fn term(&mut self, ty: Option<TypeIndex>) -> Option<i128> {
        if self.eat('\'') {
            let character = self.rest.chars().next()?;
            self.rest = self.rest[character.len_utf8()..].strip_prefix('\'')?;
            return Some(u32::from(character).into());
        }
        let (start, word) = (self.rest, self.word());
        let members = match ty.map(|ty| self.scene.now.kind(ty)) {
            Some(Kind::Ordinal { notation: Notation::Enumeration(members), .. }) => &members[..],
            _ => &[],
        };
        let member = members.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, number)| number);
        member.or(word.parse().ok()).map(i128::from).or_else(|| {
            self.rest = start;
            self.scene.now.ordinal(self.designator()?)
        })
    }
}
