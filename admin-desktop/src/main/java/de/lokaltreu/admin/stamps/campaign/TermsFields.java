package de.lokaltreu.admin.stamps.campaign;

import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.stamps.CampaignTerms;
import javafx.scene.layout.HBox;

/** The inputs for the number of stamps and the reward. */
public final class TermsFields extends HBox {
    public TermsFields(Ui ui, TermsDraft draft) {
        super(
                20,
                ui.field("terms.stamps", Inputs.stepper(draft.stamps, CampaignTerms.MAX_STAMPS)),
                Layouts.grown(ui.textField("terms.reward", draft.reward, CampaignTerms.MAX_LABEL)));
    }
}
