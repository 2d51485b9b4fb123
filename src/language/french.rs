use crate::{Position, Text, order::StepKind};

/// French.
pub fn french(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("Vous avez saisi {}, {}.", rows(at), place(at)),
        Text::Moved(at) => format!("Vous avez déplacé {} en {}.", rows(at), place(at)),
        Text::Dropped(at) => format!("Vous avez déposé {} en {}.", rows(at), place(at)),
        Text::Cancelled(at) => format!("Annulé. Vous avez remis {} en {}.", rows(at), place(at)),
        Text::Added(at) => format!("Vous avez ajouté {} en {}.", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{} {} aller ici.", rows(at), at.verb("ne peut pas", "ne peuvent pas")),
        Text::Refused(at) => format!("{} {} aller dans {}.", rows(at), at.verb("ne peut pas", "ne peuvent pas"), at.list),
        Text::OverZone(at) => format!("{} {} sur {}.", rows(at), at.verb("est", "sont"), at.list),
        Text::DroppedOnZone(at) => format!("Vous avez déposé {} sur {}.", rows(at), at.list),
        Text::Selected(count @ 0..=1) => format!("{count} élément sélectionné."),
        Text::Selected(count) => format!("{count} éléments sélectionnés."),
        Text::Handle(item) => format!("Déplacer {item}"),
        Text::Menu(item) => format!("Actions pour {item}"),
        Text::Collapse(item) => format!("Détails\u{a0}: {item}"),
        Text::Resize(item) => format!("Taille\u{a0}: {item}"),
        Text::SelectedName(name) => format!("{name}, sélectionné"),
        Text::MoveTo(list) => format!("Déplacer vers {list}"),
        Text::Removed(item) => format!("Vous avez supprimé {item}."),
        Text::Copied(item) => format!("Vous avez copié {item}."),
        Text::Hidden(item) => format!("Vous avez masqué {item}."),
        Text::Shown(item) => format!("Vous avez affiché {item}."),
        Text::Outside(item) => format!("Relâchez pour remettre {item} à sa place."),
        Text::Reverted(item) => format!("Le déplacement de {item} a été annulé."),
        Text::LoadFailed(error) => format!("Échec du chargement\u{a0}: {error}"),
        Text::Unnamed => "élément".into(),
        Text::Instructions => "Appuyez sur Espace pour saisir, sur les flèches pour déplacer, sur Espace pour déposer, sur Échap pour annuler.".into(),
        Text::InstructionsToOpen => "Appuyez sur Entrée pour ouvrir, sur Espace pour saisir, sur les flèches pour déplacer, sur Espace pour déposer, sur Échap pour annuler.".into(),
        Text::Select => "Sélectionner".into(),
        Text::Deselect => "Désélectionner".into(),
        Text::Counted(action, count) => format!("{action} ({count} éléments)"),
        Text::Done(action) => format!("Terminé\u{a0}: {action}."),
        Text::DraggedFile => "un fichier".into(),
        Text::DraggedText => "du texte".into(),
        Text::OtherList => "une autre liste".into(),
        Text::TopLevel => "la racine".into(),
        Text::IsSelected => "Sélectionné.".into(),
        Text::MoveUp => "Monter".into(),
        Text::MoveDown => "Descendre".into(),
        Text::MoveToTop => "Placer tout en haut".into(),
        Text::MoveToBottom => "Placer tout en bas".into(),
        Text::MoveLeft => "Déplacer à gauche".into(),
        Text::MoveRight => "Déplacer à droite".into(),
        Text::MoveEarlier => "Déplacer avant".into(),
        Text::MoveLater => "Déplacer après".into(),
        Text::MoveToStart => "Placer au début".into(),
        Text::MoveToEnd => "Placer à la fin".into(),
        Text::Indent => "Augmenter le retrait".into(),
        Text::Outdent => "Diminuer le retrait".into(),
        Text::Add => "Ajouter".into(),
        Text::AddBelow => "Ajouter en dessous".into(),
        Text::Duplicate => "Dupliquer".into(),
        Text::Copy => "Copier".into(),
        Text::Paste => "Coller".into(),
        Text::Remove => "Supprimer".into(),
        Text::Hide => "Masquer".into(),
        Text::Customize => "Personnaliser".into(),
        Text::Reset => "Réinitialiser la disposition".into(),
        Text::WasReset => "La disposition a été réinitialisée.".into(),
        Text::Undid(kind, item, others) => format!("Action annulée\u{a0}: {}.", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("Action rétablie\u{a0}: {}.", deed(kind, item, others)),
        Text::Undone => "La dernière modification a été annulée.".into(),
        Text::Redone => "La modification a été rétablie.".into(),
        Text::Loading => "Chargement…".into(),
        Text::Retry => "Réessayer".into(),
        Text::Larger => "Agrandir".into(),
        Text::Smaller => "Réduire".into(),
        Text::ResetSize => "Réinitialiser la taille".into(),
        Text::Pixels(count) => format!("{count} pixels."),
        Text::Opened(item) => format!("{item} : branche ouverte."),
        Text::Closed(item) => format!("{item} : branche fermée."),
        Text::OpenedLevel => "Toutes les branches de ce niveau sont ouvertes.".into(),
        Text::PassedOver => "Un déplacement qui n’est plus autorisé a été ignoré.".into(),
        Text::Level(level, at, total) => format!("Niveau {level}, {at} sur {total}."),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("déplacer {rows}"),
        StepKind::Added => format!("ajouter {rows}"),
        StepKind::Removed => format!("supprimer {rows}"),
        StepKind::Hid => format!("masquer {rows}"),
        StepKind::Showed => format!("afficher {rows}"),
        StepKind::Reset => "réinitialiser la disposition".into(),
        StepKind::Applied => "appliquer une disposition".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        1 => format!("{item} et un autre élément"),
        _ => format!("{item} et {others} autres éléments"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("position {position} sur {total}"),
        _ => format!("position {position} sur {total} dans {list}"),
    }
}
