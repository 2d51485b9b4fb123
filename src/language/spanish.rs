use crate::{Position, Text, order::StepKind};

/// Spanish.
pub fn spanish(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("Has levantado {}, {}.", rows(at), place(at)),
        Text::Moved(at) => format!("Has movido {} a la {}.", rows(at), place(at)),
        Text::Dropped(at) => format!("Has soltado {} en la {}.", rows(at), place(at)),
        Text::Cancelled(at) => format!("Cancelado. Has devuelto {} a la {}.", rows(at), place(at)),
        Text::Added(at) => format!("Has añadido {} en la {}.", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{} {} ir ahí.", rows(at), at.verb("no puede", "no pueden")),
        Text::Refused(at) => format!("{} {} ir en {}.", rows(at), at.verb("no puede", "no pueden"), at.list),
        Text::OverZone(at) => format!("{} {} sobre {}.", rows(at), at.verb("está", "están"), at.list),
        Text::DroppedOnZone(at) => format!("Has soltado {} en {}.", rows(at), at.list),
        Text::Selected(1) => "1 elemento seleccionado.".into(),
        Text::Selected(count) => format!("{count} elementos seleccionados."),
        Text::Handle(item) => format!("Reordenar {item}"),
        Text::Menu(item) => format!("Acciones de {item}"),
        Text::Collapse(item) => format!("Detalles de {item}"),
        Text::Resize(item) => format!("Tamaño de {item}"),
        Text::SelectedName(name) => format!("{name}, seleccionado"),
        Text::MoveTo(list) => format!("Mover a {list}"),
        Text::Removed(item) => format!("Has eliminado {item}."),
        Text::Copied(item) => format!("Has copiado {item}."),
        Text::Hidden(item) => format!("Has ocultado {item}."),
        Text::Shown(item) => format!("Has mostrado {item}."),
        Text::Outside(item) => format!("Suelta para devolver {item} a su sitio."),
        Text::Reverted(item) => format!("Se ha revertido el movimiento de {item}."),
        Text::LoadFailed(error) => format!("No se ha podido cargar: {error}"),
        Text::Unnamed => "elemento".into(),
        Text::Instructions => "Pulsa Espacio para levantar, las flechas para mover, Espacio para soltar y Escape para cancelar.".into(),
        Text::InstructionsToOpen => "Pulsa Intro para abrir, Espacio para levantar, las flechas para mover, Espacio para soltar y Escape para cancelar.".into(),
        Text::Select => "Seleccionar".into(),
        Text::Deselect => "Deseleccionar".into(),
        Text::Counted(action, count) => format!("{action} ({count} elementos)"),
        Text::Done(action) => format!("Hecho: {action}."),
        Text::DraggedFile => "un archivo".into(),
        Text::DraggedText => "texto".into(),
        Text::OtherList => "otra lista".into(),
        Text::TopLevel => "la raíz".into(),
        Text::IsSelected => "Seleccionado.".into(),
        Text::MoveUp => "Subir".into(),
        Text::MoveDown => "Bajar".into(),
        Text::MoveToTop => "Mover arriba del todo".into(),
        Text::MoveToBottom => "Mover abajo del todo".into(),
        Text::MoveLeft => "Mover a la izquierda".into(),
        Text::MoveRight => "Mover a la derecha".into(),
        Text::MoveEarlier => "Mover antes".into(),
        Text::MoveLater => "Mover después".into(),
        Text::MoveToStart => "Mover al principio".into(),
        Text::MoveToEnd => "Mover al final".into(),
        Text::Indent => "Aumentar sangría".into(),
        Text::Outdent => "Reducir sangría".into(),
        Text::Add => "Añadir".into(),
        Text::AddBelow => "Añadir debajo".into(),
        Text::Duplicate => "Duplicar".into(),
        Text::Copy => "Copiar".into(),
        Text::Paste => "Pegar".into(),
        Text::Remove => "Eliminar".into(),
        Text::Hide => "Ocultar".into(),
        Text::Customize => "Personalizar".into(),
        Text::Reset => "Restablecer diseño".into(),
        Text::WasReset => "Se ha restablecido el diseño.".into(),
        Text::Undid(kind, item, others) => format!("Se ha deshecho: {}.", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("Se ha rehecho: {}.", deed(kind, item, others)),
        Text::Undone => "Se ha deshecho el último cambio.".into(),
        Text::Redone => "Se ha rehecho el cambio.".into(),
        Text::Loading => "Cargando…".into(),
        Text::Retry => "Reintentar".into(),
        Text::Larger => "Agrandar".into(),
        Text::Smaller => "Reducir".into(),
        Text::ResetSize => "Restablecer tamaño".into(),
        Text::Pixels(count) => format!("{count} píxeles."),
        Text::Opened(item) => format!("{item}: rama abierta."),
        Text::Closed(item) => format!("{item}: rama cerrada."),
        Text::OpenedLevel => "Todas las ramas de este nivel están abiertas.".into(),
        Text::PassedOver => "Se ha omitido un movimiento que ya no está permitido.".into(),
        Text::Level(level, at, total) => format!("Nivel {level}, {at} de {total}."),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("mover {rows}"),
        StepKind::Added => format!("añadir {rows}"),
        StepKind::Removed => format!("eliminar {rows}"),
        StepKind::Hid => format!("ocultar {rows}"),
        StepKind::Showed => format!("mostrar {rows}"),
        StepKind::Reset => "restablecer el diseño".into(),
        StepKind::Applied => "aplicar un diseño".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        1 => format!("{item} y un elemento más"),
        _ => format!("{item} y {others} elementos más"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("posición {position} de {total}"),
        _ => format!("posición {position} de {total} en {list}"),
    }
}
