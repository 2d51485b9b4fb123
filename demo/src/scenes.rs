pub mod board;
pub mod chips;
pub mod grid;
pub mod plain;
pub mod rows;
pub mod sidebar;
pub mod table;
pub mod tree;
