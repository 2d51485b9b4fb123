use crate::{Position, Text, order::StepKind};

/// Portuguese, as written in Brazil.
pub fn portuguese(text: Text<'_>) -> Option<String> {
    Some(match text {
        Text::Lifted(at) => format!("Você pegou {}, {}.", rows(at), place(at)),
        Text::Moved(at) => format!("Você moveu {} para a {}.", rows(at), place(at)),
        Text::Dropped(at) => format!("Você soltou {} na {}.", rows(at), place(at)),
        Text::Cancelled(at) => format!("Cancelado. Você devolveu {} à {}.", rows(at), place(at)),
        Text::Added(at) => format!("Você adicionou {} na {}.", rows(at), place(at)),
        Text::Refused(at) if at.list.is_empty() => format!("{} {} ficar aí.", rows(at), at.verb("não pode", "não podem")),
        Text::Refused(at) => format!("{} {} ficar em {}.", rows(at), at.verb("não pode", "não podem"), at.list),
        Text::OverZone(at) => format!("{} {} sobre {}.", rows(at), at.verb("está", "estão"), at.list),
        Text::DroppedOnZone(at) => format!("Você soltou {} em {}.", rows(at), at.list),
        Text::Selected(0) => "Nenhum item selecionado.".into(),
        Text::Selected(1) => "1 item selecionado.".into(),
        Text::Selected(count) => format!("{count} itens selecionados."),
        Text::Handle(item) => format!("Reordenar {item}"),
        Text::Menu(item) => format!("Ações para {item}"),
        Text::Collapse(item) => format!("Detalhes de {item}"),
        Text::Resize(item) => format!("Tamanho de {item}"),
        Text::SelectedName(name) => format!("{name}, selecionado"),
        Text::MoveTo(list) => format!("Mover para {list}"),
        Text::Removed(item) => format!("Você removeu {item}."),
        Text::Copied(item) => format!("Você copiou {item}."),
        Text::Hidden(item) => format!("Você ocultou {item}."),
        Text::Shown(item) => format!("Você exibiu {item}."),
        Text::Outside(item) => format!("Solte para devolver {item} ao lugar."),
        Text::Reverted(item) => format!("A movimentação de {item} foi revertida."),
        Text::LoadFailed(error) => format!("Não foi possível carregar: {error}"),
        Text::Unnamed => "item".into(),
        Text::Instructions => "Pressione Espaço para pegar, as setas para mover, Espaço para soltar e Esc para cancelar.".into(),
        Text::InstructionsToOpen => "Pressione Enter para abrir, Espaço para pegar, as setas para mover, Espaço para soltar e Esc para cancelar.".into(),
        Text::Select => "Selecionar".into(),
        Text::Deselect => "Desmarcar".into(),
        Text::Counted(action, count) => format!("{action} ({count} itens)"),
        Text::Done(action) => format!("Concluído: {action}."),
        Text::DraggedFile => "um arquivo".into(),
        Text::DraggedText => "texto".into(),
        Text::OtherList => "outra lista".into(),
        Text::TopLevel => "nível superior".into(),
        Text::IsSelected => "Selecionado.".into(),
        Text::MoveUp => "Mover para cima".into(),
        Text::MoveDown => "Mover para baixo".into(),
        Text::MoveToTop => "Mover para o topo".into(),
        Text::MoveToBottom => "Mover para o final".into(),
        Text::MoveLeft => "Mover para a esquerda".into(),
        Text::MoveRight => "Mover para a direita".into(),
        Text::MoveEarlier => "Mover para antes".into(),
        Text::MoveLater => "Mover para depois".into(),
        Text::MoveToStart => "Mover para o início".into(),
        Text::MoveToEnd => "Mover para o fim".into(),
        Text::Indent => "Aumentar recuo".into(),
        Text::Outdent => "Diminuir recuo".into(),
        Text::Add => "Adicionar".into(),
        Text::AddBelow => "Adicionar abaixo".into(),
        Text::Duplicate => "Duplicar".into(),
        Text::Copy => "Copiar".into(),
        Text::Paste => "Colar".into(),
        Text::Remove => "Remover".into(),
        Text::Hide => "Ocultar".into(),
        Text::Customize => "Personalizar".into(),
        Text::Reset => "Redefinir layout".into(),
        Text::WasReset => "O layout foi redefinido.".into(),
        Text::Undid(kind, item, others) => format!("Desfeito: {}.", deed(kind, item, others)),
        Text::Redid(kind, item, others) => format!("Refeito: {}.", deed(kind, item, others)),
        Text::Undone => "A última alteração foi desfeita.".into(),
        Text::Redone => "A alteração foi refeita.".into(),
        Text::Loading => "Carregando…".into(),
        Text::Retry => "Tentar novamente".into(),
        Text::Larger => "Aumentar".into(),
        Text::Smaller => "Diminuir".into(),
        Text::ResetSize => "Redefinir tamanho".into(),
        Text::Pixels(count) => format!("{count} pixels."),
        Text::Opened(item) => format!("{item}: ramo aberto."),
        Text::Closed(item) => format!("{item}: ramo fechado."),
        Text::OpenedLevel => "Todos os ramos deste nível estão abertos.".into(),
        Text::PassedOver => "Um movimento que não é mais permitido foi ignorado.".into(),
        Text::Level(level, at, total) => format!("Nível {level}, {at} de {total}."),
    })
}

fn deed(kind: StepKind, item: &str, others: usize) -> String {
    let rows = rows(Position::of(item, others));
    match kind {
        StepKind::Moved => format!("mover {rows}"),
        StepKind::Added => format!("adicionar {rows}"),
        StepKind::Removed => format!("remover {rows}"),
        StepKind::Hid => format!("ocultar {rows}"),
        StepKind::Showed => format!("exibir {rows}"),
        StepKind::Reset => "redefinir o layout".into(),
        StepKind::Applied => "aplicar um layout".into(),
    }
}

fn rows(Position { item, others, .. }: Position<'_>) -> String {
    match others {
        0 => item.into(),
        1 => format!("{item} e mais um item"),
        _ => format!("{item} e mais {others} itens"),
    }
}

fn place(Position { position, total, list, .. }: Position<'_>) -> String {
    match list {
        "" => format!("posição {position} de {total}"),
        _ => format!("posição {position} de {total} em {list}"),
    }
}
