SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.busbench_additions (
    version integer NOT NULL
);
CREATE TABLE public.busbench_schema (
    version integer NOT NULL
);
CREATE TABLE public.claims (
    emulated integer NOT NULL,
    token text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    value text NOT NULL,
    serial text NOT NULL,
    record_id text NOT NULL
);
CREATE TABLE public.documents (
    id text NOT NULL,
    head text NOT NULL,
    whole text NOT NULL
);
CREATE TABLE public.draws (
    emulated integer NOT NULL,
    token text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    value text NOT NULL,
    serial text NOT NULL,
    record_id text NOT NULL
);
CREATE TABLE public.facts (
    token text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    record_id text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.layouts (
    id text NOT NULL,
    layout text NOT NULL
);
CREATE VIEW public.measurements AS
 SELECT d.id AS record_id,
    (t.value ->> 'name'::text) AS test,
    (m.value ->> 'name'::text) AS name,
    ((m.value ->> 'value'::text))::double precision AS value,
    (m.value ->> 'unit'::text) AS unit,
    ((m.value ->> 'low'::text))::double precision AS low,
    ((m.value ->> 'high'::text))::double precision AS high,
    (m.value ->> 'verdict'::text) AS verdict,
    (((m.value ->> 'marginal'::text))::boolean)::integer AS marginal
   FROM public.documents d,
    LATERAL json_array_elements((((regexp_replace(d.whole, '(?<=\\u)(0000|D[89A-F][0-9A-F]{2})'::text, 'FFFD'::text, 'g'::text))::json -> 'run'::text) -> 'tests'::text)) t(value),
    LATERAL json_array_elements((t.value -> 'measurements'::text)) m(value);
CREATE TABLE public.outbox (
    ticket text NOT NULL,
    id text NOT NULL
);
CREATE TABLE public.records (
    id text NOT NULL,
    serial text NOT NULL,
    station text NOT NULL,
    fixture text NOT NULL,
    operator text NOT NULL,
    profile text NOT NULL,
    started text NOT NULL,
    started_us bigint NOT NULL,
    finished text,
    outcome text NOT NULL,
    emulated integer NOT NULL,
    causes text NOT NULL,
    layout text NOT NULL,
    figures bytea
);
INSERT INTO public.busbench_additions VALUES (1);
INSERT INTO public.busbench_schema VALUES (1);
INSERT INTO public.claims VALUES (1, '13896701075181846747', 'chip id', '13896701075181846747', 'A-1', 'e2caf687-3349-451b-bdbd-17dcfce85eab');
INSERT INTO public.documents VALUES ('e2caf687-3349-451b-bdbd-17dcfce85eab', '{"format_version" : 1,"id" : "e2caf687-3349-451b-bdbd-17dcfce85eab","serial" : "A-1","station" : "line-1","fixture" : "emulated","operator" : "ann","profile" : "line.yaml","started" : "2026-12-25T00:41:37.215Z","finished" : "2026-12-25T00:41:39.269Z","outcome" : "pass","emulated" : true,"hashes" : {"profile" : "269ff62e5705c51878095b0933ff2b4cff585d287b45f5ad88b4584ebcc49d88","buses" : "41dbc94c4387f2a2d37a729ea77bca300d9165939d27b3ca0e8cf0fffca640c7","parameters" : "a58e1d645cdef089161e35ca2b2edbda82de2d9af6a15161ca038950bb9fba0d","busbench" : "71502d72c8969ca81f141ff8bf5a014e457d4bd8dc9bfb710e0e8ed33b3806f1","tests" : "269ff62e5705c51878095b0933ff2b4cff585d287b45f5ad88b4584ebcc49d88"},"folder" : "boards/2026-12-25/004137-A-1-e2caf687","run" : null,"attempt" : 1,"failures" : [ ]}', '{"format_version" : 1,"id" : "e2caf687-3349-451b-bdbd-17dcfce85eab","serial" : "A-1","station" : "line-1","fixture" : "emulated","operator" : "ann","profile" : "line.yaml","started" : "2026-12-25T00:41:37.215Z","finished" : "2026-12-25T00:41:39.269Z","outcome" : "pass","emulated" : true,"hashes" : {"profile" : "269ff62e5705c51878095b0933ff2b4cff585d287b45f5ad88b4584ebcc49d88","buses" : "41dbc94c4387f2a2d37a729ea77bca300d9165939d27b3ca0e8cf0fffca640c7","parameters" : "a58e1d645cdef089161e35ca2b2edbda82de2d9af6a15161ca038950bb9fba0d","busbench" : "71502d72c8969ca81f141ff8bf5a014e457d4bd8dc9bfb710e0e8ed33b3806f1","tests" : "269ff62e5705c51878095b0933ff2b4cff585d287b45f5ad88b4584ebcc49d88"},"folder" : "boards/2026-12-25/004137-A-1-e2caf687","run" : {"format_version" : 1,"verdict" : "pass","started" : "2026-12-25T00:41:38.172235203Z","wall_ns" : 965071181,"bench" : "emulated","seed" : 1,"fault" : null,"firmware" : [ ],"parameters" : {"line.yaml" : {"scale.only" : "both","scale.baud" : "115200","scale.parity" : "none","scale.stop" : "1","scale.invert" : "false","scale.tolerance" : "3%","scale.gap" : "3.5 chars","scale.boot" : "0"}},"transactions" : 2,"rules" : [ {"id" : "reply-characters","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 37,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-format","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 2,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-checksum","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 2,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-matches","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 2,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "in-time","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 2,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "known-state","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]} ],"tests" : [ {"name" : "is one of a kind","class_name" : "line.yaml","profile" : "line.yaml","suite" : "acceptance","dut" : "both","verdict" : "pass","message" : "","wall_ns" : 419150219,"bench_ns" : 4427106,"transactions" : 1,"rules" : [ {"id" : "reply-characters","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 26,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-format","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-checksum","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-matches","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "in-time","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "known-state","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "not-observed","checked" : 0,"failures" : 0,"violations" : [ ],"doubts" : [ ]} ],"measurements" : [ ],"timings" : [ {"name" : "TX bit time","unit" : "ns","count" : 6,"min" : 8680.555555555555,"mean" : 8680.560846560846,"p99" : 8680.57142857143,"max" : 8680.57142857143,"low" : null,"high" : null,"margin" : null,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 781254}, {"name" : "RX bit time","unit" : "ns","count" : 26,"min" : 8680.5,"mean" : 8680.55738705739,"p99" : 8680.57142857143,"max" : 8680.57142857143,"low" : null,"high" : null,"margin" : null,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 1388896}, {"name" : "reply latency","unit" : "ns","count" : 1,"min" : 86806.0,"mean" : 86806.0,"p99" : 86806.0,"max" : 86806.0,"low" : null,"high" : 2.0E7,"margin" : 1.9913194E7,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 1388896} ],"trace" : "traces/line-yaml-is-one-of-a-kind-d0fa389a.vcd","answers" : [ ],"observations" : 1,"replies_owed" : 1,"replies_given" : 1,"not_judged" : [ ]}, {"name" : "gets an address","class_name" : "line.yaml","profile" : "line.yaml","suite" : "acceptance","dut" : "both","verdict" : "pass","message" : "","wall_ns" : 83442679,"bench_ns" : 6770868,"transactions" : 1,"rules" : [ {"id" : "reply-characters","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 11,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-format","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-checksum","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "reply-matches","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "in-time","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]}, {"id" : "known-state","profile" : "line.yaml","number" : 0,"side" : "slaves","verdict" : "pass","checked" : 1,"failures" : 0,"violations" : [ ],"doubts" : [ ]} ],"measurements" : [ {"name" : "weight","value" : 0.1,"unit" : "g","low" : null,"high" : 1.0,"verdict" : "pass","marginal" : false} ],"timings" : [ {"name" : "TX bit time","unit" : "ns","count" : 12,"min" : 8680.555555555555,"mean" : 8680.560846560847,"p99" : 8680.57142857143,"max" : 8680.57142857143,"low" : null,"high" : null,"margin" : null,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 781254}, {"name" : "RX bit time","unit" : "ns","count" : 37,"min" : 8680.5,"mean" : 8680.555984555986,"p99" : 8680.57142857143,"max" : 8680.57142857143,"low" : null,"high" : null,"margin" : null,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 1388896}, {"name" : "reply latency","unit" : "ns","count" : 2,"min" : 86806.0,"mean" : 86806.0,"p99" : 86806.0,"max" : 86806.0,"low" : null,"high" : 2.0E7,"margin" : 1.9913194E7,"verdict" : "pass","resolution" : 0.0,"worst_at_ns" : 1388896} ],"trace" : "traces/line-yaml-gets-an-address-4ab25d76.vcd","answers" : [ ],"observations" : 2,"replies_owed" : 1,"replies_given" : 1,"not_judged" : [ ]} ],"comparison" : null,"soak" : null,"strict" : true,"reasons" : [ ],"not_judged" : [ ],"facts" : {"chip id" : "13896701075181846747","mac" : "02:00:00:00:00:01"},"instruments" : { },"hashes" : {"tests" : "269ff62e5705c51878095b0933ff2b4cff585d287b45f5ad88b4584ebcc49d88"},"silent" : false},"attempt" : 1,"failures" : [ ]}');
INSERT INTO public.draws VALUES (1, '020000000001', 'mac', '02:00:00:00:00:01', 'A-1', 'e2caf687-3349-451b-bdbd-17dcfce85eab');
INSERT INTO public.facts VALUES ('13896701075181846747', 'chip id', 'e2caf687-3349-451b-bdbd-17dcfce85eab', '13896701075181846747');
INSERT INTO public.facts VALUES ('020000000001', 'mac', 'e2caf687-3349-451b-bdbd-17dcfce85eab', '02:00:00:00:00:01');
INSERT INTO public.layouts VALUES ('4d5ebf7ebd2f35169c70', '{"format_version" : 1,"columns" : [ ]}');
INSERT INTO public.layouts VALUES ('2ef24b84c552367da097', '{"format_version" : 1,"columns" : [ {"name" : "reply latency","unit" : "ns","low" : null,"high" : 2.0E7}, {"name" : "weight","unit" : "g","low" : null,"high" : 1.0}, {"name" : "reply latency","unit" : "ns","low" : null,"high" : 2.0E7} ]}');
INSERT INTO public.records VALUES ('e2caf687-3349-451b-bdbd-17dcfce85eab', 'A-1', 'line-1', 'emulated', 'ann', 'line.yaml', '2026-12-25T00:41:37.215Z', 1798159297215000, '2026-12-25T00:41:39.269Z', 'pass', 1, '', '2ef24b84c552367da097', '\x40f53160000000003fb999999999999a40f5316000000000');
ALTER TABLE ONLY public.busbench_additions
    ADD CONSTRAINT busbench_additions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.busbench_schema
    ADD CONSTRAINT busbench_schema_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (token, name, emulated);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.draws
    ADD CONSTRAINT draws_pkey PRIMARY KEY (token);
ALTER TABLE ONLY public.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (token, name, record_id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (ticket);
ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_pkey PRIMARY KEY (id);
CREATE INDEX claims_by_serial ON public.claims USING btree (serial);
CREATE INDEX records_by_serial ON public.records USING btree (serial);
CREATE INDEX records_by_time ON public.records USING btree (emulated, started_us, id);
