//! The fields for what is chosen in the editor: a node's name and estimate, or an edge's cost and direction.

use puzzlescope_solver::graph::{Decimal, Draft, Edge, tidy_name};
use puzzlescope_solver::{Text, text};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::sheet::{Sheet, Thing};
use crate::platform::language::sentence;
use crate::puzzles::sketch::{Adjustment, adjustment};
use crate::state::{Action, Notice, use_store};
use crate::t;
use crate::ui::widgets::{Choice, Select};

/// They take the same room whatever is chosen, so that the sheet never moves under a finger.
pub(super) fn fields(draft: &Draft, chosen: Option<Thing>, adjust: &Callback<Adjustment>) -> Html {
    let content = match chosen {
        Some(Thing::Node(node)) => node_fields(draft, node, adjust),
        Some(Thing::Edge(edge)) => edge_fields(draft, edge, adjust),
        None => html! { <><Entry label={t!("Name")} takes="letters" /><Entry label="h" takes="digits" /></> },
    };
    html! { <div class="edit-fields" key={format!("{chosen:?}")}>{ content }</div> }
}

fn revise(adjust: &Callback<Adjustment>, change: impl FnOnce(&mut Draft) + 'static) {
    adjust.emit(adjustment(|sheet: &mut Sheet, _| sheet.revise(change)));
}

/// Either decimal mark will do, and nothing is 0.
fn read_number(typed: &str) -> Result<Decimal, Text> {
    if typed.trim().is_empty() { Ok(Decimal::ZERO) } else { Decimal::cost(&typed.trim().replace(',', ".")) }
}

fn node_fields(draft: &Draft, node: usize, adjust: &Callback<Adjustment>) -> Html {
    let names: Vec<_> = draft.nodes.iter().map(|node| node.name.clone()).collect();
    let (rename, estimate) = (adjust.clone(), adjust.clone());
    let on_name = move |typed: String| {
        let name = tidy_name(&typed)?;
        if names[node] != name && names.contains(&name) {
            return Err(text!("another node is called {}", name));
        }
        revise(&rename, move |draft| {
            draft.nodes.get_mut(node).into_iter().for_each(|node| node.name.clone_from(&name))
        });
        Ok(())
    };
    let on_h = move |typed: String| {
        read_number(&typed).map(|h| {
            revise(&estimate, move |draft| draft.nodes.get_mut(node).into_iter().for_each(|node| node.h = h))
        })
    };
    html! {
        <>
            <Entry label={t!("Name")} takes="letters" value={draft.nodes[node].name.clone()} on_enter={Callback::from(on_name)} />
            <Entry label="h" takes="digits" value={draft.nodes[node].h.to_string()} on_enter={Callback::from(on_h)} />
        </>
    }
}

fn edge_fields(draft: &Draft, index: usize, adjust: &Callback<Adjustment>) -> Html {
    let (edge, adjust) = (draft.edges[index], adjust.clone());
    let replace = Callback::from(move |new: Edge| {
        revise(&adjust, move |draft| draft.edges.get_mut(index).into_iter().for_each(|edge| *edge = new));
    });
    let (from, to) = (&draft.nodes[edge.from].name, &draft.nodes[edge.to].name);
    let choices = vec![
        Choice::new("both", format!("{from} – {to}")),
        Choice::new("forth", format!("{from} → {to}")),
        Choice::new("back", format!("{to} → {from}")),
    ];
    let on_change = replace.reform(move |way: String| match way.as_str() {
        "back" => Edge { from: edge.to, to: edge.from, is_one_way: true, ..edge },
        _ => Edge { is_one_way: way == "forth", ..edge },
    });
    let on_cost = move |typed: String| read_number(&typed).map(|cost| replace.emit(Edge { cost, ..edge }));
    html! {
        <>
            <Select label={t!("Direction")} {choices} value={if edge.is_one_way { "forth" } else { "both" }} {on_change} />
            <Entry label={t!("Cost")} takes="digits" value={edge.cost.to_string()} on_enter={Callback::from(on_cost)} />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    label: AttrValue,
    /// The keys that lead here when they are pressed on the sheet.
    takes: &'static str,
    #[prop_or_default]
    value: AttrValue,
    /// Without it the field is disabled.
    #[prop_or_default]
    on_enter: Option<Callback<String, Result<(), Text>>>,
}

/// What is typed counts once it is finished, and stays in the field if it is refused. A number's fault shows at once.
#[component]
fn Entry(EntryProps { label, takes, value, on_enter }: &EntryProps) -> Html {
    let (typed, fault) = (use_state(|| None::<AttrValue>), use_state(|| None::<Text>));
    let field = |event: &Event| event.target_unchecked_into::<HtmlInputElement>();
    // The tap that finishes the typing may choose something else, and take the field and its message away.
    let (store, last_fault) = (use_store().dispatcher(), use_mut_ref(|| None));
    let (left, shown) = (last_fault.clone(), fault.setter());
    use_effect_with((), |()| {
        move || {
            let notice = |fault| Notice::error(text!("What you typed was not taken.")).with([fault]);
            left.take().into_iter().for_each(|fault| store.dispatch(Action::Notify(notice(fault))));
        }
    });
    let set_fault = Callback::from(move |fault: Option<Text>| {
        last_fault.replace(fault.clone());
        shown.set(fault);
    });
    let (set_typed, check, is_number) = (typed.setter(), set_fault.clone(), *takes == "digits");
    let oninput = move |event: InputEvent| {
        let text = field(&event).value();
        // `.5` begins with what is no number yet.
        check.emit(read_number(&text).err().filter(|_| is_number && !matches!(text.trim(), "." | ",")));
        set_typed.set(Some(text.into()));
    };
    let (clear_typed, enter) = (typed.setter(), on_enter.clone());
    let onchange = move |event: Event| {
        let refusal = enter.as_ref().and_then(|enter| enter.emit(field(&event).value()).err());
        if refusal.is_none() {
            clear_typed.set(None);
        }
        set_fault.emit(refusal);
    };
    html! {
        <>
            <label class="field">
                <span class="label">{ label }</span>
                <input type="text" data-takes={*takes} inputmode={is_number.then_some("decimal")} autocomplete="off"
                    spellcheck="false" enterkeyhint="done" disabled={on_enter.is_none()} aria-invalid={fault.is_some().to_string()}
                    value={typed.as_ref().unwrap_or(value).clone()} {onchange} onfocus={move |event: FocusEvent| field(&event).select()}
                    {oninput} />
            </label>
            if let Some(fault) = &*fault {
                <p class="error" role="alert">{ sentence(fault) }</p>
            }
        </>
    }
}
