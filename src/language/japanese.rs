use crate::{Position, Text, order::StepKind};

/// Japanese.
pub fn japanese(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("{}を持ち上げました。{}です。", rows(at), place(at)),
        Text::Moved(at) => format!("{}を{}に移動しました。", rows(at), place(at)),
        Text::Dropped(at) => format!("{}を{}に置きました。", rows(at), place(at)),
        Text::Cancelled(at) => format!("キャンセルしました。{}は{}に戻りました。", rows(at), place(at)),
        Text::Added(at) => format!("{}を{}に追加しました。", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{}はそこには置けません。", rows(at)),
        Text::Refused(at) => format!("{}は{}には置けません。", rows(at), at.list),
        Text::OverZone(at) => format!("{}は{}の上にあります。", rows(at), at.list),
        Text::DroppedOnZone(at) => format!("{}を{}に置きました。", rows(at), at.list),
        Text::Selected(count) => format!("{count}件を選択中。"),
        Text::Handle(item) => format!("{item}を並べ替え"),
        Text::Menu(item) => format!("{item}の操作"),
        Text::Collapse(item) => format!("{item}の詳細"),
        Text::Resize(item) => format!("{item}のサイズ"),
        Text::SelectedName(name) => format!("{name}、選択済み"),
        Text::MoveTo(list) => format!("{list}へ移動"),
        Text::Removed(item) => format!("{item}を削除しました。"),
        Text::Copied(item) => format!("{item}をコピーしました。"),
        Text::Hidden(item) => format!("{item}を非表示にしました。"),
        Text::Shown(item) => format!("{item}を表示しました。"),
        Text::Outside(item) => format!("離すと{item}は元の位置に戻ります。"),
        Text::Reverted(item) => format!("{item}の移動を取り消しました。"),
        Text::LoadFailed(error) => format!("読み込めませんでした：{error}"),
        Text::Unnamed => "項目".into(),
        Text::Instructions => "スペースキーで持ち上げ、矢印キーで移動し、スペースキーで置きます。Escキーでキャンセルします。".into(),
        Text::InstructionsToOpen => "Enterキーで開きます。スペースキーで持ち上げ、矢印キーで移動し、スペースキーで置きます。Escキーでキャンセルします。".into(),
        Text::Select => "選択".into(),
        Text::Deselect => "選択を解除".into(),
        Text::Counted(action, count) => format!("{action}（{count}件）"),
        Text::Done(action) => format!("完了：{action}。"),
        Text::DraggedFile => "ファイル".into(),
        Text::DraggedText => "テキスト".into(),
        Text::OtherList => "別のリスト".into(),
        Text::TopLevel => "最上位".into(),
        Text::IsSelected => "選択済み。".into(),
        Text::MoveUp => "上へ移動".into(),
        Text::MoveDown => "下へ移動".into(),
        Text::MoveToTop => "一番上へ移動".into(),
        Text::MoveToBottom => "一番下へ移動".into(),
        Text::MoveLeft => "左へ移動".into(),
        Text::MoveRight => "右へ移動".into(),
        Text::MoveEarlier => "前へ移動".into(),
        Text::MoveLater => "後ろへ移動".into(),
        Text::MoveToStart => "先頭へ移動".into(),
        Text::MoveToEnd => "末尾へ移動".into(),
        Text::Indent => "階層を下げる".into(),
        Text::Outdent => "階層を上げる".into(),
        Text::Add => "追加".into(),
        Text::AddBelow => "下に追加".into(),
        Text::Duplicate => "複製".into(),
        Text::Copy => "コピー".into(),
        Text::Paste => "貼り付け".into(),
        Text::Remove => "削除".into(),
        Text::Hide => "非表示にする".into(),
        Text::Customize => "カスタマイズ".into(),
        Text::Reset => "レイアウトをリセット".into(),
        Text::WasReset => "レイアウトをリセットしました。".into(),
        Text::Undid(kind, item, others) => format!("{}を元に戻しました。", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("{}をやり直しました。", deed(kind, item, others)),
        Text::Undone => "直前の変更を元に戻しました。".into(),
        Text::Redone => "変更をやり直しました。".into(),
        Text::Loading => "読み込み中…".into(),
        Text::Retry => "再試行".into(),
        Text::Larger => "大きくする".into(),
        Text::Smaller => "小さくする".into(),
        Text::ResetSize => "サイズをリセット".into(),
        Text::Pixels(count) => format!("{count} ピクセル。"),
        Text::Opened(item) => format!("{item}を展開しました。"),
        Text::Closed(item) => format!("{item}を折りたたみました。"),
        Text::OpenedLevel => "この階層の枝をすべて展開しました。".into(),
        Text::PassedOver => "許可されなくなった移動をスキップしました。".into(),
        Text::Level(level, at, total) => format!("レベル{level}、{total}件中{at}番目。"),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("{rows}の移動"),
        StepKind::Added => format!("{rows}の追加"),
        StepKind::Removed => format!("{rows}の削除"),
        StepKind::Hid => format!("{rows}の非表示"),
        StepKind::Showed => format!("{rows}の表示"),
        StepKind::Reset => "レイアウトのリセット".into(),
        StepKind::Applied => "レイアウトの適用".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        _ => format!("{item}ほか{others}件"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("{total}件中{position}番目"),
        _ => format!("{list}の{total}件中{position}番目"),
    }
}
