-- A backup holds every table that is not marked like these. So a restore ends all sessions and voids open codes.
COMMENT ON TABLE sessions IS 'fleeting';
COMMENT ON TABLE refresh_tokens IS 'fleeting';
COMMENT ON TABLE password_resets IS 'fleeting';
COMMENT ON TABLE setup_tokens IS 'fleeting';
COMMENT ON TABLE idempotency_records IS 'fleeting';
COMMENT ON TABLE device_links IS 'fleeting';
COMMENT ON TABLE stamp_codes IS 'fleeting';
COMMENT ON TABLE reward_codes IS 'fleeting';
COMMENT ON TABLE outgoing_mails IS 'fleeting';
COMMENT ON TABLE scheduled_tasks IS 'fleeting';
