//! Which rows form a list.

use std::sync::Arc;

use super::driver::{
    self, Arguments,
    sqlx::{Database, Encode, Type, query::Query},
};

type Statement<'q, Db> = Query<'q, Db, Arguments<'q, Db>>;
type Bind<Db> = dyn for<'q> Fn(Statement<'q, Db>) -> Statement<'q, Db> + Send + Sync;

/// An owned value that sqlx can bind, such as an integer, a `String` or a UUID.
pub trait Value<Db: Database>:
    for<'q> Encode<'q, Db> + Type<Db> + Clone + Send + Sync + 'static
{
}

impl<Db: Database, T: for<'q> Encode<'q, Db> + Type<Db> + Clone + Send + Sync + 'static> Value<Db>
    for T
{
}

#[derive(Clone, Copy)]
pub(super) enum Dialect {
    Postgres,
    Sqlite,
}

/// The rows of a table that form one list. See the [module](super) for an example.
///
/// The names of tables and columns go into the SQL as they are. Values are always bound.
#[must_use]
pub struct SqlList<Db: Database> {
    pub(super) dialect: Dialect,
    pub(super) table: &'static str,
    pub(super) id: &'static str,
    pub(super) key: &'static str,
    /// The columns that tell this list from the table's others. Their values are the first
    /// parameters of every statement.
    pub(super) scope: Vec<ScopeColumn<Db>>,
}

pub(super) struct ScopeColumn<Db: Database> {
    pub(super) name: &'static str,
    bind: Arc<Bind<Db>>,
    pub(super) value_type: Db::TypeInfo,
    /// If it is a PostgreSQL enum, to which a text has to be cast. Known once the list is locked.
    pub(super) enum_type: Option<String>,
    /// Whether a move from another list changes it.
    pub(super) may_change: bool,
}

impl<Db: Database> ScopeColumn<Db> {
    /// Its value, if that is the parameter with this number.
    pub(super) fn value(&self, at: usize) -> String {
        self.enum_type.as_ref().map_or_else(|| format!("${at}"), |name| format!("${at}::{name}"))
    }
}

impl<Db: Database> Clone for SqlList<Db> {
    fn clone(&self) -> Self {
        let column = |column: &ScopeColumn<Db>| ScopeColumn {
            bind: column.bind.clone(),
            value_type: column.value_type.clone(),
            enum_type: column.enum_type.clone(),
            ..*column
        };
        Self { scope: self.scope.iter().map(column).collect(), ..*self }
    }
}

impl<Db: Database> SqlList<Db> {
    /// All the rows of a PostgreSQL table, with the columns `id` and `key`.
    pub fn postgres(table: &'static str) -> Self {
        Self { dialect: Dialect::Postgres, table, id: "id", key: "key", scope: Vec::new() }
    }

    /// The same in SQLite.
    pub fn sqlite(table: &'static str) -> Self {
        Self { dialect: Dialect::Sqlite, ..Self::postgres(table) }
    }

    /// Other names for the two columns.
    pub fn columns(self, id: &'static str, key: &'static str) -> Self {
        Self { id, key, ..self }
    }

    /// Only the rows that have this value in this column, or `NULL` for `None`. No other is read or
    /// changed. For a PostgreSQL enum, the value may be a `String`.
    pub fn within(self, column: &'static str, value: impl Value<Db>) -> Self {
        self.with_column(column, value, false)
    }

    /// [`within`](Self::within) for the column that says which list of a board or tree a row is in, such as a status
    /// or a parent's id. [`apply`](Self::apply) also finds a row that has another value there, and gives it this one.
    pub fn in_list(self, column: &'static str, value: impl Value<Db>) -> Self {
        self.with_column(column, value, true)
    }

    fn with_column<V: Value<Db>>(mut self, name: &'static str, value: V, may_change: bool) -> Self {
        let bind: Arc<Bind<Db>> = Arc::new(move |statement| statement.bind(value.clone()));
        self.scope.push(ScopeColumn {
            name,
            bind,
            value_type: V::type_info(),
            enum_type: None,
            may_change,
        });
        self
    }

    /// The condition for a row of this list.
    pub(super) fn condition(&self) -> String {
        self.condition_on(|_| true)
    }

    /// The same with only some of the columns.
    pub(super) fn condition_on(&self, counts: fn(&ScopeColumn<Db>) -> bool) -> String {
        let has = |column: &str, value: String| match self.dialect {
            // `IS NOT DISTINCT FROM` would use no index.
            Dialect::Postgres => {
                format!("({column} = {value} OR {column} IS NULL AND {value} IS NULL)")
            }
            Dialect::Sqlite => format!("{column} IS {value}"),
        };
        let columns = self.scope.iter().zip(1..).filter(|(column, _)| counts(column));
        columns.fold("1 = 1".into(), |all, (column, at)| {
            format!("{all} AND {}", has(column.name, column.value(at)))
        })
    }

    /// The placeholders of the two parameters that follow the scope's: `$2` and `$3` if the scope
    /// has one column.
    pub(super) fn parameters(&self) -> [String; 2] {
        [1, 2].map(|number| format!("${}", self.scope.len() + number))
    }

    pub(super) fn statement<'q>(&self, sql: &'q str) -> Statement<'q, Db> {
        self.scope.iter().fold(driver::query(sql), |statement, column| (column.bind)(statement))
    }
}
