use crate::{Position, Text, order::StepKind};

/// Modern Standard Arabic.
pub fn arabic(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("تم التقاط {}، {}.", rows(at), place(at)),
        Text::Moved(at) => format!("تم نقل {} إلى {}.", rows(at), place(at)),
        Text::Dropped(at) => format!("تم إفلات {} في {}.", rows(at), place(at)),
        Text::Cancelled(at) => format!("تم الإلغاء. تمت إعادة {} إلى {}.", rows(at), place(at)),
        Text::Added(at) => format!("تمت إضافة {} في {}.", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("لا يمكن وضع {} هناك.", rows(at)),
        Text::Refused(at) => format!("لا يمكن وضع {} في {}.", rows(at), at.list),
        Text::OverZone(at) => format!("{} فوق {}.", rows(at), at.list),
        Text::DroppedOnZone(at) => format!("تم إفلات {} على {}.", rows(at), at.list),
        Text::Selected(0) => "لم يتم تحديد أي عنصر.".into(),
        Text::Selected(count) => format!("تم تحديد {}.", items(count)),
        Text::Handle(item) => format!("إعادة ترتيب {item}"),
        Text::Menu(item) => format!("إجراءات {item}"),
        Text::Collapse(item) => format!("تفاصيل {item}"),
        Text::Resize(item) => format!("حجم {item}"),
        Text::SelectedName(name) => format!("{name}، محدد"),
        Text::MoveTo(list) => format!("نقل إلى {list}"),
        Text::Removed(item) => format!("تمت إزالة {item}."),
        Text::Copied(item) => format!("تم نسخ {item}."),
        Text::Hidden(item) => format!("تم إخفاء {item}."),
        Text::Shown(item) => format!("تم إظهار {item}."),
        Text::Outside(item) => format!("أفلت لإعادة {item} إلى الموضع الأصلي."),
        Text::Reverted(item) => format!("تم التراجع عن نقل {item}."),
        Text::LoadFailed(error) => format!("تعذّر التحميل: {error}"),
        Text::Unnamed => "عنصر".into(),
        Text::Instructions => "اضغط على مفتاح المسافة للالتقاط، وعلى الأسهم للتحريك، وعلى مفتاح المسافة للإفلات، وعلى Esc للإلغاء.".into(),
        Text::InstructionsToOpen => "اضغط على Enter للفتح، وعلى مفتاح المسافة للالتقاط، وعلى الأسهم للتحريك، وعلى مفتاح المسافة للإفلات، وعلى Esc للإلغاء.".into(),
        Text::Select => "تحديد".into(),
        Text::Deselect => "إلغاء التحديد".into(),
        Text::Counted(action, count) => format!("{action} (العدد: {count})"),
        Text::Done(action) => format!("تم: {action}."),
        Text::DraggedFile => "ملف".into(),
        Text::DraggedText => "نص".into(),
        Text::OtherList => "قائمة أخرى".into(),
        Text::TopLevel => "المستوى الأعلى".into(),
        Text::IsSelected => "محدد.".into(),
        Text::MoveUp => "نقل لأعلى".into(),
        Text::MoveDown => "نقل لأسفل".into(),
        Text::MoveToTop => "نقل إلى أعلى القائمة".into(),
        Text::MoveToBottom => "نقل إلى أسفل القائمة".into(),
        Text::MoveLeft => "نقل إلى اليسار".into(),
        Text::MoveRight => "نقل إلى اليمين".into(),
        Text::MoveEarlier => "تقديم".into(),
        Text::MoveLater => "تأخير".into(),
        Text::MoveToStart => "نقل إلى البداية".into(),
        Text::MoveToEnd => "نقل إلى النهاية".into(),
        Text::Indent => "زيادة المسافة البادئة".into(),
        Text::Outdent => "تقليل المسافة البادئة".into(),
        Text::Add => "إضافة".into(),
        Text::AddBelow => "إضافة أدناه".into(),
        Text::Duplicate => "تكرار".into(),
        Text::Copy => "نسخ".into(),
        Text::Paste => "لصق".into(),
        Text::Remove => "إزالة".into(),
        Text::Hide => "إخفاء".into(),
        Text::Customize => "تخصيص".into(),
        Text::Reset => "إعادة ضبط التخطيط".into(),
        Text::WasReset => "تمت إعادة ضبط التخطيط.".into(),
        Text::Undid(kind, item, others) => format!("تم التراجع عن {}.", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("تمت إعادة {}.", deed(kind, item, others)),
        Text::Undone => "تم التراجع عن آخر تغيير.".into(),
        Text::Redone => "تمت إعادة التغيير.".into(),
        Text::Loading => "جارٍ التحميل…".into(),
        Text::Retry => "إعادة المحاولة".into(),
        Text::Larger => "تكبير".into(),
        Text::Smaller => "تصغير".into(),
        Text::ResetSize => "إعادة ضبط الحجم".into(),
        Text::Pixels(count) => format!("{count} بكسل."),
        Text::Opened(item) => format!("تم توسيع {item}."),
        Text::Closed(item) => format!("تم طي {item}."),
        Text::OpenedLevel => "تم توسيع كل الفروع في هذا المستوى.".into(),
        Text::PassedOver => "تم تخطي نقل لم يعد مسموحًا به.".into(),
        Text::Level(level, at, total) => format!("المستوى {level}، {at} من {total}."),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("نقل {rows}"),
        StepKind::Added => format!("إضافة {rows}"),
        StepKind::Removed => format!("إزالة {rows}"),
        StepKind::Hid => format!("إخفاء {rows}"),
        StepKind::Showed => format!("إظهار {rows}"),
        StepKind::Reset => "ضبط التخطيط من جديد".into(),
        StepKind::Applied => "تطبيق تخطيط".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        1 => format!("{item} وعنصر آخر"),
        2 => format!("{item} وعنصرين آخرين"),
        _ if (3..=10).contains(&(others % 100)) => format!("{item} و{others} عناصر أخرى"),
        _ => format!("{item} و{} آخر", items(others)),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("الموضع {position} من {total}"),
        _ => format!("الموضع {position} من {total} في {list}"),
    }
}

/// A count of items, in the genitive. The noun has five forms, by the count's last two digits.
fn items(count: usize) -> String {
    match (count, count % 100) {
        (1, _) => "عنصر واحد".into(),
        (2, _) => "عنصرين".into(),
        (_, 3..=10) => format!("{count} عناصر"),
        (_, 11..) => format!("{count} عنصرًا"),
        _ => format!("{count} عنصر"),
    }
}
