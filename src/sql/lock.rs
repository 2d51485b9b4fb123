//! One writer at a time.

use super::{
    driver::{
        Arguments, Bindable,
        sqlx::{ColumnIndex, Database, Decode, Encode, Executor, Row, Type},
    },
    error::SqlError,
    list::{Dialect, SqlList},
};

impl<Db: Database> SqlList<Db>
where
    for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
    for<'q> Arguments<'q, Db>: Bindable<'q, Db>,
    for<'q> String: Type<Db> + Encode<'q, Db> + Decode<'q, Db>,
    usize: ColumnIndex<Db::Row>,
{
    /// Locks the list until the transaction ends. Returns it with the types of its enum columns, which PostgreSQL
    /// tells in the same statement.
    pub(super) async fn lock(&self, connection: &mut Db::Connection) -> Result<Self, SqlError> {
        let (Self { table, key, .. }, mut locked) = (self, self.clone());
        if let Dialect::Sqlite = self.dialect {
            // A write takes the lock even if it changes no row.
            let sql =
                format!("UPDATE {table} SET {key} = {key} WHERE 1 = 0 AND {}", self.condition());
            self.statement(&sql).execute(connection).await?;
            return Ok(locked);
        }
        let enum_type = |column: &str| {
            format!(
                ", concat((SELECT oid::regtype FROM pg_type
                    WHERE oid = pg_typeof((SELECT {column} FROM {table} WHERE false)) AND typtype = 'e'))"
            )
        };
        let types: String = self.scope.iter().map(|column| enum_type(column.name)).collect();
        // A lock function returns `void`, which sqlx's `Any` cannot read, and which `concat` turns into no text.
        let locks = self.advisory_locks().join(", ");
        let sql =
            format!("SELECT concat({locks}, current_setting('transaction_isolation')){types}");
        let row = self.statement(&sql).fetch_one(connection).await?;

        // At a stricter level, the transaction would not see what the lock's last holder has written.
        let level: String = row.try_get(0)?;
        if !level.starts_with("read ") {
            return Err(SqlError::Isolation(level));
        }
        for (column, at) in locked.scope.iter_mut().zip(1..) {
            column.enum_type = Some(row.try_get(at)?).filter(|name: &String| !name.is_empty());
        }
        Ok(locked)
    }

    /// The list's own lock, after a shared one on each wider list that has its rows, the whole table first. So a call on
    /// a table and one on an owner's rows exclude each other, and two owners' do not.
    ///
    /// Only the columns of `within` count. The lists of one board or tree have one lock, since rows pass between them.
    fn advisory_locks(&self) -> Vec<String> {
        let mut columns: Vec<_> =
            self.scope.iter().zip(1..).filter(|it| !it.0.may_change).collect();
        columns.sort_by_key(|(column, _)| column.name);
        let mut subsets = vec![String::new()];
        for (column, at) in columns {
            let narrower = |subset: &String| format!("{subset}, '{}', ${at}", column.name);
            subsets.extend(subsets.iter().map(narrower).collect::<Vec<_>>());
        }
        let lock = |(number, subset): (usize, &String)| {
            let kind = if number == subsets.len() - 1 { "" } else { "_shared" };
            let table = format!("'{}'::regclass::oid::int", self.table);
            format!("pg_advisory_xact_lock{kind}({table}, hashtext(concat_ws('/', ''{subset})))")
        };
        subsets.iter().enumerate().map(lock).collect()
    }
}
