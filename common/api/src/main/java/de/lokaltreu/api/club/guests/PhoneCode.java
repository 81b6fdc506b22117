package de.lokaltreu.api.club.guests;

import de.lokaltreu.api.wire.Text;

public record PhoneCode(
        @Text(min = 6, max = 6, pattern = "\\d{6}") String code) {}
