~ What the host's commands have the image do.

~ TASK exec IN ls3600
(*EXIT (NOT (&RUN SOURCE)))

~ TASK converse IN ls3600
(&RUN NIL)
