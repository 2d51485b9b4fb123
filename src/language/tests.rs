use super::*;
use crate::{Position, Text};

type Language = fn(Text<'_>) -> Option<String>;

fn at(others: usize, list: &str) -> Position<'_> {
    Position { item: "ITEM", others, position: 77, total: 88, list }
}

#[test]
fn every_language_says_all_that_a_position_holds() {
    for language in [arabic, chinese, french, german, japanese, portuguese, spanish] {
        for text in [Text::Lifted, Text::Moved, Text::Dropped, Text::Cancelled, Text::Added] {
            let said = language(text(at(55, "LIST"))).unwrap();
            let parts = ["ITEM", "55", "77", "88", "LIST"];
            assert_eq!(parts.map(|part| said.matches(part).count()), [1; 5], "{said}");

            let alone = language(text(at(0, ""))).unwrap();
            assert!(!alone.contains('0') && !alone.contains(" ."), "{alone}");
        }
        for text in [Text::Refused, Text::OverZone, Text::DroppedOnZone] {
            let said = language(text(at(55, "LIST"))).unwrap();
            assert_eq!(
                ["ITEM", "55", "LIST"].map(|part| said.matches(part).count()),
                [1; 3],
                "{said}"
            );
        }
    }
}

#[test]
fn every_language_says_what_was_undone_or_redone() {
    use crate::order::StepKind::*;
    let english: Language = |text| Some(text.english());
    for language in [english, arabic, chinese, french, german, japanese, portuguese, spanish] {
        let mut all = std::collections::HashSet::new();
        for text in [Text::Undid, Text::Redid] {
            for kind in [Moved, Added, Removed, Hid, Showed] {
                let said = language(text(kind, "ITEM", 55)).unwrap();
                assert!(said.contains("ITEM") && said.contains("55") && all.insert(said));
            }
            for kind in [Reset, Applied] {
                assert!(all.insert(language(text(kind, "", 0)).unwrap()));
            }
        }
    }
}

#[test]
fn every_language_counts_the_rows_of_an_action() {
    for language in [arabic, chinese, french, german, japanese, portuguese, spanish] {
        let label = language(Text::Counted("ACTION", 55)).unwrap();
        assert!(label.contains("ACTION") && label.contains("55"));
        assert!(language(Text::Done(&label)).unwrap().contains(&label));
        assert!(
            [Text::DraggedFile, Text::DraggedText, Text::OtherList]
                .map(language)
                .iter()
                .all(Option::is_some)
        );
        assert_ne!(language(Text::InstructionsToOpen), language(Text::Instructions));
    }
}

#[test]
fn counts_take_their_plural_forms() {
    let cases: [(Language, usize, &str, &str); 16] = [
        (german, 1, "1 Element ausgewählt.", "und ein weiteres Element "),
        (german, 2, "2 Elemente ausgewählt.", "und 2 weitere Elemente "),
        (french, 0, "0 élément sélectionné.", "ITEM en"),
        (french, 1, "1 élément sélectionné.", "et un autre élément "),
        (french, 2, "2 éléments sélectionnés.", "et 2 autres éléments "),
        (spanish, 0, "0 elementos seleccionados.", "ITEM a la"),
        (spanish, 1, "1 elemento seleccionado.", "y un elemento más"),
        (portuguese, 1, "1 item selecionado.", "e mais um item "),
        (portuguese, 2, "2 itens selecionados.", "e mais 2 itens "),
        (arabic, 0, "لم يتم تحديد أي عنصر.", "ITEM إلى"),
        (arabic, 1, "تم تحديد عنصر واحد.", "وعنصر آخر"),
        (arabic, 2, "تم تحديد عنصرين.", "وعنصرين آخرين"),
        (arabic, 10, "تم تحديد 10 عناصر.", "و10 عناصر أخرى"),
        (arabic, 11, "تم تحديد 11 عنصرًا.", "و11 عنصرًا آخر"),
        (arabic, 102, "تم تحديد 102 عنصر.", "و102 عنصر آخر"),
        (arabic, 103, "تم تحديد 103 عناصر.", "و103 عناصر أخرى"),
    ];
    for (language, count, selected, others) in cases {
        assert_eq!(language(Text::Selected(count)).unwrap(), selected);
        let moved = language(Text::Moved(at(count, ""))).unwrap();
        assert!(moved.contains(others), "{moved}");
    }
}
