//! IndexedDB, as two tables of text under the same keys: small heads, read at every visit, and large bodies.
//!
//! An item is only ever added or deleted, each in one transaction, so no write can spoil another.

use std::cell::{Cell, RefCell};

use gloo::utils::window;
use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

use crate::library::Trouble;
use crate::library::stored::Entry;

const NAME: &str = "puzzlescope";
const VERSION: u32 = 1;
const HEADS: &str = "heads";
const BODIES: &str = "bodies";

impl From<JsValue> for Trouble {
    fn from(error: JsValue) -> Self {
        match Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string()).as_deref() {
            Some("QuotaExceededError") => Self::Full,
            Some("VersionError") => Self::Newer,
            _ => Self::Unavailable,
        }
    }
}

thread_local! {
    static OPENING: RefCell<Option<Result<(IdbRequest, Promise), Trouble>>> = const { RefCell::new(None) };
    static HAS_ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
}

#[wasm_bindgen]
extern "C" {
    /// Throws on a page served without HTTPS.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "storage"])]
    fn persist() -> Result<Promise, JsValue>;
}

/// Asks the browser, once a visit, not to evict what is stored. It need not agree.
pub(super) fn ask_to_persist() {
    if !HAS_ASKED_TO_PERSIST.replace(true)
        && let Ok(asking) = persist()
    {
        spawn_local(async { drop(JsFuture::from(asking).await) });
    }
}

fn start_opening() -> Result<(IdbRequest, Promise), Trouble> {
    let request = window().indexed_db()?.ok_or(Trouble::Unavailable)?.open_with_u32(NAME, VERSION)?;
    let opening = request.clone();
    let create_tables = Closure::once_into_js(move || {
        let database = opening.result().map(IdbDatabase::unchecked_from_js);
        let _ = database.map(|database| [HEADS, BODIES].map(|table| database.create_object_store(table)));
    });
    request.set_onupgradeneeded(Some(create_tables.unchecked_ref()));
    let settled = Promise::new(&mut |settle, _| {
        request.set_onsuccess(Some(settle.unchecked_ref()));
        request.set_onerror(Some(settle.unchecked_ref()));
    });
    Ok((request.into(), settled))
}

async fn open() -> Result<IdbDatabase, Trouble> {
    let (request, settled) =
        OPENING.with_borrow_mut(|opening| opening.get_or_insert_with(start_opening).clone())?;
    JsFuture::from(settled).await?;
    if let Some(error) = request.error()? {
        return Err(JsValue::from(error).into());
    }
    let database: IdbDatabase = request.result()?.unchecked_into();
    // An old tab must not keep a newer release from upgrading.
    let close: Function = Reflect::get(&database, &"close".into())?.unchecked_into();
    database.set_onversionchange(Some(&close));
    Ok(database)
}

/// Makes requests of the heads and the bodies, and gives those whose results are wanted.
type Work<'a> = &'a dyn Fn(&IdbObjectStore, &IdbObjectStore) -> Result<Vec<IdbRequest>, JsValue>;

/// Does all of `work`, or none. WebKit closes a background tab's connection, so a failure is tried again on a new one.
async fn transact(mode: IdbTransactionMode, work: Work<'_>) -> Result<Vec<JsValue>, Trouble> {
    match transact_once(mode, work).await {
        Err(Trouble::Unavailable) => {
            OPENING.take();
            transact_once(mode, work).await
        }
        result => result,
    }
}

async fn transact_once(mode: IdbTransactionMode, work: Work<'_>) -> Result<Vec<JsValue>, Trouble> {
    let tables = Array::of2(&HEADS.into(), &BODIES.into());
    let transaction = open().await?.transaction_with_str_sequence_and_mode(&tables, mode)?;
    let requests = work(&transaction.object_store(HEADS)?, &transaction.object_store(BODIES)?)
        .inspect_err(|_| drop(transaction.abort()))?;
    let ended = Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(resolve.unchecked_ref()));
        transaction.set_onabort(Some(reject.unchecked_ref()));
    });
    JsFuture::from(ended).await.map_err(|_| JsValue::from(transaction.error()))?;
    Ok(requests.iter().map(IdbRequest::result).collect::<Result<_, _>>()?)
}

#[derive(Clone, Copy)]
pub(super) enum Table {
    Heads,
    Bodies,
}

/// Every key of a table, in order, with its text. What is not a text is given as an empty one.
pub(super) async fn all(table: Table) -> Result<Vec<(String, String)>, Trouble> {
    let work: Work = &|heads, bodies| {
        let table = [heads, bodies][table as usize];
        Ok(vec![table.get_all_keys()?, table.get_all()?])
    };
    let results = transact(IdbTransactionMode::Readonly, work).await?;
    let [keys, texts] = [0, 1].map(|index| results[index].unchecked_ref::<Array>().iter());
    Ok(keys
        .zip(texts)
        .filter_map(|(key, text)| Some((key.as_string()?, text.as_string().unwrap_or_default())))
        .collect())
}

/// Empty if there is no such text.
pub(super) async fn get(table: Table, key: &str) -> Result<String, Trouble> {
    let work: Work = &|heads, bodies| Ok(vec![[heads, bodies][table as usize].get(&key.into())?]);
    Ok(transact(IdbTransactionMode::Readonly, work).await?[0].as_string().unwrap_or_default())
}

async fn change(
    changes: &dyn Fn(&IdbObjectStore, &IdbObjectStore) -> Result<(), JsValue>,
) -> Result<(), Trouble> {
    let work: Work = &|heads, bodies| changes(heads, bodies).map(|()| Vec::new());
    transact(IdbTransactionMode::Readwrite, work).await.map(drop)
}

/// Two tabs may both complete an entry of the journal, which does no harm.
pub(super) async fn add(entries: &[Entry]) -> Result<(), Trouble> {
    change(&|heads, bodies| {
        for entry in entries {
            let key = entry.key.as_str().into();
            heads.put_with_key(&entry.write().into(), &key)?;
            if let Some(body) = entry.unstored.as_deref().filter(|body| !body.is_empty()) {
                bodies.put_with_key(&body.into(), &key)?;
            }
        }
        Ok(())
    })
    .await
}

pub(super) async fn delete(keys: &[String]) -> Result<(), Trouble> {
    change(&|heads, bodies| {
        keys.iter().try_for_each(|key| heads.delete(&key.into()).and(bodies.delete(&key.into())).map(drop))
    })
    .await
}
