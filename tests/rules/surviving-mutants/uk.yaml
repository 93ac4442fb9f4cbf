"igem-sr25/holes | opening-is-no-fitting | taken_for_a_fitting | true": The fact only bars negligible extent, which an opening never has.
