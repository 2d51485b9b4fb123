use crate::{Position, Text, order::StepKind};

/// Chinese, in simplified characters.
pub fn chinese(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("已拿起{}，位于{}。", rows(at), place(at)),
        Text::Moved(at) => format!("已将{}移至{}。", rows(at), place(at)),
        Text::Dropped(at) => format!("已将{}放在{}。", rows(at), place(at)),
        Text::Cancelled(at) => format!("已取消。{}已回到{}。", rows(at), place(at)),
        Text::Added(at) => format!("已将{}添加到{}。", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{}不能放在那里。", rows(at)),
        Text::Refused(at) => format!("{}不能放入{}。", rows(at), at.list),
        Text::OverZone(at) => format!("{}位于{}上方。", rows(at), at.list),
        Text::DroppedOnZone(at) => format!("已将{}放到{}。", rows(at), at.list),
        Text::Selected(count) => format!("已选择 {count} 项。"),
        Text::Handle(item) => format!("调整{item}的顺序"),
        Text::Menu(item) => format!("{item}的操作"),
        Text::Collapse(item) => format!("{item}的详情"),
        Text::Resize(item) => format!("{item}的大小"),
        Text::SelectedName(name) => format!("{name}，已选中"),
        Text::MoveTo(list) => format!("移至{list}"),
        Text::Removed(item) => format!("已移除{item}。"),
        Text::Copied(item) => format!("已复制{item}。"),
        Text::Hidden(item) => format!("已隐藏{item}。"),
        Text::Shown(item) => format!("已显示{item}。"),
        Text::Outside(item) => format!("松开即可将{item}放回原位。"),
        Text::Reverted(item) => format!("已撤回对{item}的移动。"),
        Text::LoadFailed(error) => format!("无法加载：{error}"),
        Text::Unnamed => "项目".into(),
        Text::Instructions => "按空格键拿起，按方向键移动，再按空格键放下，按 Esc 键取消。".into(),
        Text::InstructionsToOpen => {
            "按 Enter 键打开，按空格键拿起，按方向键移动，再按空格键放下，按 Esc 键取消。".into()
        }
        Text::Select => "选择".into(),
        Text::Deselect => "取消选择".into(),
        Text::Counted(action, count) => format!("{action}（{count} 项）"),
        Text::Done(action) => format!("已完成：{action}。"),
        Text::DraggedFile => "文件".into(),
        Text::DraggedText => "文本".into(),
        Text::OtherList => "另一个列表".into(),
        Text::TopLevel => "顶层".into(),
        Text::IsSelected => "已选中。".into(),
        Text::MoveUp => "上移".into(),
        Text::MoveDown => "下移".into(),
        Text::MoveToTop => "移至顶部".into(),
        Text::MoveToBottom => "移至底部".into(),
        Text::MoveLeft => "左移".into(),
        Text::MoveRight => "右移".into(),
        Text::MoveEarlier => "前移".into(),
        Text::MoveLater => "后移".into(),
        Text::MoveToStart => "移至开头".into(),
        Text::MoveToEnd => "移至末尾".into(),
        Text::Indent => "增加缩进".into(),
        Text::Outdent => "减少缩进".into(),
        Text::Add => "添加".into(),
        Text::AddBelow => "在下方添加".into(),
        Text::Duplicate => "创建副本".into(),
        Text::Copy => "复制".into(),
        Text::Paste => "粘贴".into(),
        Text::Remove => "移除".into(),
        Text::Hide => "隐藏".into(),
        Text::Customize => "自定义".into(),
        Text::Reset => "重置布局".into(),
        Text::WasReset => "布局已重置。".into(),
        Text::Undid(kind, item, others) => format!("已撤销：{}。", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("已重做：{}。", deed(kind, item, others)),
        Text::Undone => "已撤销上一次更改。".into(),
        Text::Redone => "已重做更改。".into(),
        Text::Loading => "正在加载…".into(),
        Text::Retry => "重试".into(),
        Text::Larger => "增大".into(),
        Text::Smaller => "减小".into(),
        Text::ResetSize => "重置大小".into(),
        Text::Pixels(count) => format!("{count} 像素。"),
        Text::Opened(item) => format!("{item}已展开。"),
        Text::Closed(item) => format!("{item}已折叠。"),
        Text::OpenedLevel => "已展开此层级的所有分支。".into(),
        Text::PassedOver => "已跳过一次不再允许的移动。".into(),
        Text::Level(level, at, total) => format!("第 {level} 级，第 {at} 项，共 {total} 项。"),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("移动{rows}"),
        StepKind::Added => format!("添加{rows}"),
        StepKind::Removed => format!("移除{rows}"),
        StepKind::Hid => format!("隐藏{rows}"),
        StepKind::Showed => format!("显示{rows}"),
        StepKind::Reset => "重置布局".into(),
        StepKind::Applied => "应用布局".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        _ => format!("{item}及另外 {others} 项"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("第 {position} 位，共 {total} 项"),
        _ => format!("{list}的第 {position} 位，共 {total} 项"),
    }
}
