use crate::{Position, Text, order::StepKind};

/// German.
pub fn german(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("{} aufgenommen, {}.", rows(at), place(at)),
        Text::Moved(at) => format!("{} auf {} verschoben.", rows(at), place(at)),
        Text::Dropped(at) => format!("{} auf {} abgelegt.", rows(at), place(at)),
        Text::Cancelled(at) => format!("Abgebrochen. {} zurück auf {}.", rows(at), place(at)),
        Text::Added(at) => format!("{} auf {} hinzugefügt.", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{} {} dort nicht abgelegt werden.", rows(at), at.verb("kann", "können")),
        Text::Refused(at) => format!("{} {} nicht in {} abgelegt werden.", rows(at), at.verb("kann", "können"), at.list),
        Text::OverZone(at) => format!("{} {} über {}.", rows(at), at.verb("ist", "sind"), at.list),
        Text::DroppedOnZone(at) => format!("{} auf {} abgelegt.", rows(at), at.list),
        Text::Selected(1) => "1 Element ausgewählt.".into(),
        Text::Selected(count) => format!("{count} Elemente ausgewählt."),
        Text::Handle(item) => format!("{item} verschieben"),
        Text::Menu(item) => format!("Aktionen für {item}"),
        Text::Collapse(item) => format!("Details zu {item}"),
        Text::Resize(item) => format!("Größe von {item}"),
        Text::SelectedName(name) => format!("{name}, ausgewählt"),
        Text::MoveTo(list) => format!("Verschieben nach {list}"),
        Text::Removed(item) => format!("{item} entfernt."),
        Text::Copied(item) => format!("{item} kopiert."),
        Text::Hidden(item) => format!("{item} ist ausgeblendet."),
        Text::Shown(item) => format!("{item} ist eingeblendet."),
        Text::Outside(item) => format!("Loslassen, um {item} zurückzulegen."),
        Text::Reverted(item) => format!("Das Verschieben von {item} wurde zurückgenommen."),
        Text::LoadFailed(error) => format!("Laden fehlgeschlagen: {error}"),
        Text::Unnamed => "Element".into(),
        Text::Instructions => "Leertaste zum Aufnehmen, Pfeiltasten zum Verschieben, Leertaste zum Ablegen, Escape zum Abbrechen.".into(),
        Text::InstructionsToOpen => "Eingabetaste zum Öffnen, Leertaste zum Aufnehmen, Pfeiltasten zum Verschieben, Leertaste zum Ablegen, Escape zum Abbrechen.".into(),
        Text::Select => "Auswählen".into(),
        Text::Deselect => "Auswahl aufheben".into(),
        Text::Counted(action, count) => format!("{action} ({count} Elemente)"),
        Text::Done(action) => format!("Erledigt: {action}."),
        Text::DraggedFile => "Datei".into(),
        Text::DraggedText => "Text".into(),
        Text::OtherList => "andere Liste".into(),
        Text::TopLevel => "der obersten Ebene".into(),
        Text::IsSelected => "Ausgewählt.".into(),
        Text::MoveUp => "Nach oben".into(),
        Text::MoveDown => "Nach unten".into(),
        Text::MoveToTop => "Ganz nach oben".into(),
        Text::MoveToBottom => "Ganz nach unten".into(),
        Text::MoveLeft => "Nach links".into(),
        Text::MoveRight => "Nach rechts".into(),
        Text::MoveEarlier => "Nach vorn".into(),
        Text::MoveLater => "Nach hinten".into(),
        Text::MoveToStart => "An den Anfang".into(),
        Text::MoveToEnd => "Ans Ende".into(),
        Text::Indent => "Einrücken".into(),
        Text::Outdent => "Ausrücken".into(),
        Text::Add => "Hinzufügen".into(),
        Text::AddBelow => "Darunter hinzufügen".into(),
        Text::Duplicate => "Duplizieren".into(),
        Text::Copy => "Kopieren".into(),
        Text::Paste => "Einfügen".into(),
        Text::Remove => "Entfernen".into(),
        Text::Hide => "Ausblenden".into(),
        Text::Customize => "Anpassen".into(),
        Text::Reset => "Layout zurücksetzen".into(),
        Text::WasReset => "Das Layout wurde zurückgesetzt.".into(),
        Text::Undid(kind, item, others) => format!("Rückgängig gemacht: {}.", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("Wiederholt: {}.", deed(kind, item, others)),
        Text::Undone => "Die letzte Änderung wurde rückgängig gemacht.".into(),
        Text::Redone => "Die Änderung wurde wiederholt.".into(),
        Text::Loading => "Wird geladen …".into(),
        Text::Retry => "Erneut versuchen".into(),
        Text::Larger => "Größer".into(),
        Text::Smaller => "Kleiner".into(),
        Text::ResetSize => "Größe zurücksetzen".into(),
        Text::Pixels(count) => format!("{count} Pixel."),
        Text::Opened(item) => format!("{item} ist aufgeklappt."),
        Text::Closed(item) => format!("{item} ist zugeklappt."),
        Text::OpenedLevel => "Alle Zweige dieser Ebene sind aufgeklappt.".into(),
        Text::PassedOver => "Eine nicht mehr erlaubte Verschiebung wurde übersprungen.".into(),
        Text::Level(level, at, total) => format!("Ebene {level}, {at} von {total}."),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("{rows} verschoben"),
        StepKind::Added => format!("{rows} hinzugefügt"),
        StepKind::Removed => format!("{rows} entfernt"),
        StepKind::Hid => format!("{rows} ausgeblendet"),
        StepKind::Showed => format!("{rows} eingeblendet"),
        StepKind::Reset => "Layout zurückgesetzt".into(),
        StepKind::Applied => "Layout angewendet".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        1 => format!("{item} und ein weiteres Element"),
        _ => format!("{item} und {others} weitere Elemente"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("Position {position} von {total}"),
        _ => format!("Position {position} von {total} in {list}"),
    }
}
