package org.trapeze.ui.export;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.export.ImageFormat;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Sentence;

/** The fields of the export dialog. */
final class SettingsForm extends VBox {
  private static final double WIDTH = 290;

  private static final double SUMMARY_HEIGHT = 84;

  SettingsForm(FigureExport export) {
    super(8);
    PrintSettings settings = export.settings;
    ComboBox<SizePreset> presets =
        new ComboBox<>(FXCollections.observableArrayList(SizePreset.values()));
    presets.setPlaceholder(new Label());
    presets.setPromptText("Custom");
    presets.setOnAction(
        event -> Optional.ofNullable(presets.getValue()).ifPresent(settings::choose));
    ComboBox<String> dpi =
        new ComboBox<>(FXCollections.observableArrayList("96", "192", "300", "600"));
    dpi.setEditable(true);
    dpi.setValue(settings.dpi.get());
    dpi.getEditor().textProperty().bindBidirectional(settings.dpi);
    ChoiceBox<Background> background = Controls.choice(Background.class, Sentence::title);
    background.valueProperty().bindBidirectional(settings.background);
    ChoiceBox<ImageFormat> format = Controls.choice(ImageFormat.class, ImageFormat::name);
    format.valueProperty().bindBidirectional(settings.format);
    dpi.disableProperty().bind(settings.format.isNotEqualTo(ImageFormat.PNG));
    CheckBox notes = Controls.named(new CheckBox("Foot_notes"), "export-notes", "Footnotes");
    notes.selectedProperty().bindBidirectional(settings.notes);
    Label summary = new Label();
    summary.setId("export-summary");
    summary.setWrapText(true);
    summary.setAlignment(Pos.TOP_LEFT);
    summary.setMinHeight(SUMMARY_HEIGHT);
    summary.setPrefHeight(SUMMARY_HEIGHT);
    summary.textProperty().bind(export.summary);
    export.page.subscribe(
        page ->
            summary.getStyleClass().setAll("label", page.isPresent() ? "text-muted" : "danger"));
    Runnable showPreset = () -> presets.setValue(settings.preset().orElse(null));
    settings.all().forEach(setting -> setting.subscribe(showPreset));
    showPreset.run();
    getChildren()
        .addAll(
            labelled("_Title", field(export.title, "None"), "export-title"),
            pair(
                labelled(
                    "Horizontal a_xis",
                    field(export.horizontalTitle, "No title"),
                    "export-x-title"),
                labelled(
                    "_Vertical axis", field(export.verticalTitle, "No title"), "export-y-title")),
            labelled("Si_ze", presets, "export-size"),
            pair(
                labelled("_Width (px or mm)", field(settings.width, ""), "export-width"),
                labelled("_Height", field(settings.height, "As needed"), "export-height")),
            pair(
                labelled(
                    "_Lettering in points",
                    field(settings.lettering, "Automatic"),
                    "export-lettering"),
                labelled("_Background", background, "export-background")),
            pair(
                labelled("_Format", format, "export-format"),
                labelled("_Resolution in dpi", dpi, "export-dpi")),
            notes,
            summary);
    setPrefWidth(WIDTH);
    setMinWidth(WIDTH);
  }

  private static Node pair(VBox left, VBox right) {
    List.of(left, right).forEach(half -> half.setPrefWidth((WIDTH - 10) / 2));
    return new HBox(10, left, right);
  }

  private static TextField field(StringProperty text, String whenEmpty) {
    TextField field = new TextField();
    field.setPromptText(whenEmpty);
    field.textProperty().bindBidirectional(text);
    return field;
  }

  private static VBox labelled(String text, Control control, String id) {
    Label label = new Label(text);
    label.setMnemonicParsing(true);
    label.setLabelFor(Controls.named(control, id, text.replace("_", "")));
    control.setMaxWidth(Double.MAX_VALUE);
    return new VBox(3, label, control);
  }
}
